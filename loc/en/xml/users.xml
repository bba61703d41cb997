<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <profile>
    <Guest>Guest</Guest>
    <RegisteredUser>Registered user</RegisteredUser>
    <Editor>Editor</Editor>
    <Reviewer>Reviewer</Reviewer>
    <UserAdmin>User administrator</UserAdmin>
    <Administrator>Administrator</Administrator>
  </profile>
  <detail>
    <name>First name</name>
    <surname>Surname</surname>
    <email>E-mail</email>
    <organisation>Organisation</organisation>
    <kind>Kind of organisation</kind>
    <address>Street address</address>
    <zip>Postcode</zip>
    <city>City</city>
    <state>Region</state>
    <country>Country</country>
  </detail>
  <user>
    <find>Find a user</find>
    <none>No user matches.</none>
    <access>Access</access>
    <profile>Profile</profile>
    <profileHelp>Editors write records, reviewers publish them, and user administrators manage the people in their groups.</profileHelp>
    <details>Details</details>
    <oldPassword>Present password</oldPassword>
    <newPassword>New password</newPassword>
    <passwordAgain>Repeat it</passwordAgain>
    <keepPassword>Leave both empty to keep the password.</keepPassword>
    <changePassword>Change the password</changePassword>
    <external>This account logs in through {0}, and has no password here.</external>
    <remove>Remove the user “{0}”? Their records pass to an administrator.</remove>
  </user>
  <token>
    <title>API tokens</title>
    <about>A token lets a script act as you, without your password.</about>
    <purpose>What it is for</purpose>
    <days>Days until it expires</days>
    <daysHelp>Empty for no limit.</daysHelp>
    <create>Create a token</create>
    <copy>Copy your token now. It will not be shown again.</copy>
    <made>Created {0}</made>
    <expires>expires {0}</expires>
    <used>last used {0}</used>
    <revoke>Revoke</revoke>
    <revokeQuestion>Revoke “{0}”? Scripts that use it will stop working.</revokeQuestion>
  </token>
  <done>
    <password>Your password was changed.</password>
    <revoked>The token was revoked.</revoked>
    <userRemoved>The user was removed. Records passed on: {0}.</userRemoved>
  </done>
</strings>
