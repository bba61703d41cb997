<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <menu>
    <home>Overview</home>
    <harvesting>Harvesting</harvesting>
    <repositories>Remote search</repositories>
    <users>Users</users>
    <groups>Groups</groups>
    <categories>Categories</categories>
    <ownership>Ownership</ownership>
    <settings>Settings</settings>
  </menu>
  <about>
    <harvesting>Copy records from other catalogues and folders, and keep them up to date.</harvesting>
    <users>Who may log in, and what they may do.</users>
    <groups>Teams that own records and hold privileges.</groups>
    <categories>The headings under which visitors browse records.</categories>
    <ownership>Hand one user’s records to another, as when someone leaves.</ownership>
    <settings>The site’s name and logo, mail, protocols and logins.</settings>
    <repositories>Z39.50 and CSW catalogues that are searched live, without copying their records.</repositories>
  </about>
  <first>
    <title>Your catalogue is still empty</title>
    <name>Give the site its name, its public address and its logo.</name>
    <fill>Bring in records: harvest another catalogue, import your own files, or try the samples.</fill>
    <samples>Load the samples</samples>
    <people>Give your colleagues accounts of their own.</people>
    <import>Import files</import>
  </first>
  <admin>
    <records>Records</records>
    <addUser>Add a user</addUser>
    <addGroup>Add a group</addGroup>
    <addCategory>Add a category</addCategory>
    <name>Name</name>
    <nameHelp>How scripts and other catalogues know it.</nameHelp>
    <labels>Labels</labels>
    <labelsHelp>What visitors see. An empty one takes the name.</labelsHelp>
    <description>Description</description>
    <email>E-mail</email>
    <emailHelp>Where notices of downloads go.</emailHelp>
    <members>Members</members>
    <reserved>Built in</reserved>
    <removeGroup>Remove the group “{0}”, with its memberships and privileges? Its users and records stay.</removeGroup>
    <removeCategory>Remove the category “{0}”? Its records stay.</removeCategory>
  </admin>
  <transfer>
    <owner>Present owner</owner>
    <source>Their records in the group</source>
    <sourceHelp>The group’s privileges move too. What the public may see stays the same.</sourceHelp>
    <target>New group and owner</target>
    <do>Transfer</do>
    <question>Take these records from {0}?</question>
    <noOwners>Nobody owns records that you could transfer.</noOwners>
    <noTargets>A transfer needs a group to take from, and an editor in one of your groups to give to.</noTargets>
    <public>Any group: their public records</public>
  </transfer>
  <done>
    <transferred>Records transferred: {0}.</transferred>
    <samples>Sample records added: {0}.</samples>
  </done>
  <repository>
    <add>Add a catalogue</add>
    <none>No catalogue is listed yet.</none>
    <url>Address</url>
    <urlHelp>z3950://host:port/database, or the address of a CSW.</urlHelp>
    <remove>Take “{0}” off the list?</remove>
  </repository>
</strings>
