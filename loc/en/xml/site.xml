<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <languageName>English</languageName>
  <nav>
    <skip>Skip to the content</skip>
    <main>Main menu</main>
    <search>Search</search>
    <editor>My records</editor>
    <harvestlist>My site</harvestlist>
    <admin>Administration</admin>
    <account>My account</account>
    <language>Language</language>
    <logIn>Log in</logIn>
    <logOut>Log out</logOut>
    <home>Home</home>
    <footer>About this site</footer>
    <feedback>Contact us</feedback>
    <feed>Latest records (RSS)</feed>
    <csw>CSW service</csw>
    <product>Runs on Jeeves Catalog</product>
  </nav>
  <paging>
    <name>Pages</name>
    <previous>Previous</previous>
    <next>Next</next>
    <page>Page {0}</page>
  </paging>
  <form>
    <save>Save</save>
    <cancel>Cancel</cancel>
    <remove>Remove</remove>
    <edit>Edit</edit>
    <add>Add</add>
    <close>Close</close>
    <yes>Yes</yes>
    <no>No</no>
    <required>required</required>
    <empty>Fill in this field.</empty>
    <invalid>This value cannot be used.</invalid>
    <reason>The value {1}</reason>
    <reasonWithValue>The value “{0}” {1}</reasonWithValue>
  </form>
  <login>
    <username>Username</username>
    <password>Password</password>
    <about>Log in to see restricted records, or to edit and manage the catalogue.</about>
    <institution>Log in through your institution</institution>
  </login>
  <done>
    <saved>Your changes were saved.</saved>
    <removed>It was removed.</removed>
  </done>
  <errors>
    <other>That could not be done.</other>
    <missing-parameter>Something needed was left out.</missing-parameter>
    <bad-parameter>One of the values cannot be used.</bad-parameter>
    <bad-format>The input cannot be read.</bad-format>
    <file-upload-too-big>The upload is too big.</file-upload-too-big>
    <user-login>The username or the password is wrong.</user-login>
    <throttled>There were too many failed attempts. Try again later.</throttled>
    <concurrent-update>Someone else has changed the record.</concurrent-update>
    <xsd-validation-error>The record is not valid.</xsd-validation-error>
    <metadata-not-found>There is no such record.</metadata-not-found>
    <object-not-found>There is no such item.</object-not-found>
    <resource-not-found>There is no such file.</resource-not-found>
    <user-not-found>There is no such user.</user-not-found>
    <service-not-found>There is no such page.</service-not-found>
    <service-not-allowed>This page needs an account that may use it.</service-not-allowed>
    <operation-not-allowed>You do not have the right to do this.</operation-not-allowed>
    <bad-server-response>The other server gave no usable answer.</bad-server-response>
    <service-unavailable>The catalogue is unavailable. Try again shortly.</service-unavailable>
  </errors>
</strings>
