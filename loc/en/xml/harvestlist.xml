<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <done>
    <siteSaved>Your site is registered with these details.</siteSaved>
    <siteUnregistered>Your site is no longer harvested. Its records stay in the catalogue.</siteUnregistered>
  </done>
  <harvestlist>
    <site>
      <title>My harvest site</title>
      <about>Publish a list of your EML documents on the web, and the catalogue fetches new ones and new revisions by itself.</about>
      <registration>Registration</registration>
      <url>Harvest list URL</url>
      <urlHelp>A public address that begins with http:// or https://.</urlHelp>
      <email>E-mail addresses for reports</email>
      <emailHelp>Separate several with commas or semicolons.</emailHelp>
      <every>Harvest every</every>
      <everyHelp>From 1 to 99.</everyHelp>
      <unit>Unit</unit>
      <register>Register</register>
      <unregister>Unregister</unregister>
      <unregisterQuestion>Stop harvesting this site? Its records stay in the catalogue.</unregisterQuestion>
      <state>State</state>
      <first>No list yet? Make one in the list editor, put it on your web server, and register its address here.</first>
      <records>Records</records>
      <dateLastHarvest>Last harvest</dateLastHarvest>
      <dateNextHarvest>Due from</dateNextHarvest>
      <nextPass>Next pass</nextPass>
      <run>Harvest now</run>
      <reports>Reports</reports>
      <noReports>A report appears here after each harvest.</noReports>
      <older>Show older reports</older>
    </site>
    <units>
      <days>days</days>
      <weeks>weeks</weeks>
      <months>months</months>
    </units>
    <states>
      <active>Registered</active>
      <running>Being harvested</running>
      <suspended>Suspended by an administrator</suspended>
      <unregistered>Not registered</unregistered>
    </states>
    <sections>
      <inserted>Inserted</inserted>
      <updated>Updated</updated>
      <notAccessible>Not accessible</notAccessible>
      <notUploaded>Refused</notUploaded>
      <alreadyPresent>Already present</alreadyPresent>
    </sections>
    <report>
      <title>Report of {0}</title>
      <date>Date</date>
      <site>Site</site>
      <pass>Pass over all sites</pass>
      <result>Result</result>
      <noErrors>No errors</noErrors>
      <error>{0} error</error>
      <errors>{0} errors</errors>
      <warning>{0} warning</warning>
      <warnings>{0} warnings</warnings>
      <notMailed>This report could not be mailed.</notMailed>
      <attention>Needs attention</attention>
      <log>Log</log>
      <status>Status</status>
      <operation>Operation</operation>
      <message>Message</message>
      <xml>The whole report as XML</xml>
    </report>
    <codes>
      <GetHarvestListError>The list could not be downloaded.</GetHarvestListError>
      <ValidateHarvestListError>The list is not valid.</ValidateHarvestListError>
      <HarvestListWarning>The list was accepted, but needs a look.</HarvestListWarning>
      <GetDocError>A document could not be downloaded.</GetDocError>
      <InsertDocError>A new document was refused.</InsertDocError>
      <UpdateDocError>A new revision was refused.</UpdateDocError>
      <DocWarning>A document was accepted, but needs a look.</DocWarning>
      <HarvestError>The harvest did not reach its end.</HarvestError>
    </codes>
    <fields>
      <scope>Scope</scope>
      <identifier>Identifier</identifier>
      <revision>Revision</revision>
      <documentType>Document type</documentType>
      <documentURL>Document URL</documentURL>
    </fields>
    <editor>
      <title>Harvest list editor</title>
      <about>One row for each EML document. Raise a row’s revision to have its document harvested again.</about>
      <needsScript>The editor needs JavaScript.</needsScript>
      <file>File</file>
      <row>Row</row>
      <new>New</new>
      <open>Open</open>
      <validate>Validate</validate>
      <save>Save</save>
      <cut>Cut</cut>
      <copy>Copy</copy>
      <paste>Paste</paste>
      <pasteDefaults>Paste defaults</pasteDefaults>
      <keys>These buttons work on the selected row. The up and down arrows move between rows, Enter begins the next one, and Ctrl+S saves. Rows copied in a spreadsheet can be pasted into any field. Blank rows are not saved.</keys>
    </editor>
    <says>
      <row>Row {0}</row>
      <line>Line {0} of the file</line>
      <missing>{0} is empty.</missing>
      <number>{0} must be a whole number.</number>
      <address>{0} must be a whole http:// or https:// address.</address>
      <repeated>an earlier row has the same scope and identifier. The higher revision will be harvested.</repeated>
      <nothing>A list needs at least one document.</nothing>
      <more>And {0} more.</more>
      <valid>The list is valid. Documents: {0}.</valid>
      <invalid>The list is not valid.</invalid>
      <notSaved>The list was not saved. Correct these first:</notSaved>
      <saved>Saved {0}. Documents: {1}.</saved>
      <opened>Opened {0}. Documents: {1}.</opened>
      <faulty>Opened {0}, which is not a valid list. Documents: {1}.</faulty>
      <pasted>Rows pasted: {0}.</pasted>
      <discard>Discard the changes that you have not saved?</discard>
      <overwrite>{0} holds something other than what you opened. Replace it?</overwrite>
      <failed>That could not be done. The table is as it was.</failed>
    </says>
  </harvestlist>
</strings>
