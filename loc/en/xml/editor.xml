<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <tab>
    <home>Records</home>
    <create>New record</create>
    <import>Import</import>
    <selection>Selection</selection>
    <deleted>Deleted</deleted>
    <form>Form</form>
    <xml>XML</xml>
    <files>Files</files>
    <privileges>Sharing</privileges>
    <history>History</history>
  </tab>
  <scope>
    <mine>Records that I own</mine>
    <editable>All that I may edit</editable>
    <templates>Templates</templates>
  </scope>
  <list>
    <words>Words to look for</words>
    <show>Records to show</show>
    <one>{0} record</one>
    <many>{0} records</many>
    <none>There are no records to show here</none>
    <start>Start from a template</start>
    <select>Select those ticked</select>
    <selectAll>Select all</selectAll>
    <untitled>Untitled record</untitled>
    <public>Public</public>
    <private>Not public</private>
    <template>Template</template>
    <harvested>Harvested</harvested>
    <deleted>Deleted</deleted>
    <by>by {0}</by>
  </list>
  <head>
    <view>View</view>
    <copy>Make a copy</copy>
    <delete>Delete</delete>
    <askDelete>Delete this record? You can restore it from the list of deleted records.</askDelete>
    <harvested>This record is harvested. To change its content, edit it at its source or make a copy.</harvested>
    <lapsed>Nothing was saved: your login has ended, or the catalogue cannot be reached. Keep this page open, log in from a new tab, and save again.</lapsed>
  </head>
  <create>
    <choose>Choose a template</choose>
    <group>Owner group</group>
    <groupHelp>Its reviewers can edit and publish the record.</groupHelp>
    <submit>Create the record</submit>
    <about>A new record is not public. Once it is ready, choose under Sharing who may see it.</about>
    <shipped>This site has no templates of its own for you, so these are the standard ones.</shipped>
    <load>Add them to the site, to adapt them</load>
  </create>
  <import>
    <about>XML records, MEF files, or ZIP archives of XML records. A MEF brings its own privileges, categories and files.</about>
    <submit>Import files</submit>
    <category>Category</category>
    <none value="">None</none>
    <ifTaken>If the record is already here</ifTaken>
    <more>More options</more>
    <kind>Import as</kind>
    <stylesheet>Conversion</stylesheet>
    <validate>Refuse records that are not valid</validate>
    <askOverwrite>Replace records that have the same identifier? Their present versions stay in the history.</askOverwrite>
    <overwrite>Import and replace</overwrite>
    <counts>Imported: {0}. Failed: {1}.</counts>
    <select>Select the imported records</select>
    <taken>A record with the identifier “{0}” is already here. Choose to replace it, or to add a copy.</taken>
  </import>
  <uuidAction>
    <nothing>Leave it as it is</nothing>
    <overwrite>Replace it</overwrite>
    <generateUUID>Add a copy (always gives new identifiers)</generateUUID>
  </uuidAction>
  <isTemplate>
    <n>Records</n>
    <y>Templates</y>
  </isTemplate>
  <outcome>
    <added>Added</added>
    <updated>Replaced</updated>
    <unchanged>Unchanged</unchanged>
    <failed>Failed</failed>
  </outcome>
  <edit>
    <description>Description</description>
    <extent>Place and time</extent>
    <access>Contacts and access</access>
    <origin>Origin</origin>
    <rest>The rest of the document stays as it is.</rest>
    <noForm>There is no form for this kind of record. Edit its XML instead.</noForm>
    <tooLong>There are {0}, too many for a form. Edit them in the XML.</tooLong>
    <dateForm>YYYY-MM-DD</dateForm>
  </edit>
  <field>
    <title>Title</title>
    <abstract>Abstract</abstract>
    <keywords>Keywords</keywords>
    <topics>Topics</topics>
    <boxes>Area covered</boxes>
    <periods>Time covered</periods>
    <created>Date of creation</created>
    <published>Date of publication</published>
    <revised>Date of revision</revised>
    <contacts>Contacts</contacts>
    <links>Links</links>
    <formats>Formats</formats>
    <rights>Licence and conditions</rights>
    <lineage>Lineage</lineage>
    <parent>Parent record</parent>
  </field>
  <hint>
    <keywords>One to a line.</keywords>
    <formats>One to a line.</formats>
    <boxes>In decimal degrees. West of Greenwich and south of the equator are negative.</boxes>
    <periods>A year or a month will do. Leave the end empty if it is still going on.</periods>
    <lineage>Where the data came from, and how they were made.</lineage>
    <parent>The identifier of the series that this belongs to.</parent>
  </hint>
  <cell>
    <west>West</west>
    <south>South</south>
    <east>East</east>
    <north>North</north>
    <begin>Start</begin>
    <end>End</end>
    <organisation>Organisation</organisation>
    <name>Name</name>
    <email>E-mail</email>
    <role>Role</role>
    <url>Address</url>
    <protocol>Protocol</protocol>
    <description>Description</description>
    <text>Licence or condition</text>
  </cell>
  <add>
    <boxes>Add an area</boxes>
    <region>Add a named region…</region>
    <periods>Add a period</periods>
    <contacts>Add a contact</contacts>
    <links>Add a link</links>
    <rights>Add a condition</rights>
  </add>
  <problem>
    <date>Write a date such as 2024-01-31, 2024-01 or 2024.</date>
    <order>The end is before the start.</order>
    <longitude>Write a number from -180 to 180.</longitude>
    <latitude>Write a number from -90 to 90.</latitude>
    <upsideDown>North must not be below south. South of the equator, write a minus sign.</upsideDown>
    <nameless>Give an organisation or a name.</nameless>
  </problem>
  <clash>
    <who>While you were editing, {0} saved this record.</who>
    <form>Your changes are not saved yet. The form now holds them together with theirs: look it over, and save again.</form>
    <xml>Your text is below, and is not saved yet. Saving again replaces their version, so first copy in what you want to keep of it.</xml>
    <theirs>What they changed</theirs>
    <contested>You both changed this. Saving keeps yours.</contested>
    <typed>Your text could not be saved. Copy it before you leave this page.</typed>
  </clash>
  <source>
    <label>The record’s XML</label>
    <check>Validate</check>
    <indent>Indent</indent>
    <unsaved>Not saved yet</unsaved>
    <line>Line {0}</line>
  </source>
  <validation>
    <valid>The document is valid for its standard.</valid>
    <invalid>Departures from the standard: {0}. The record can still be saved.</invalid>
    <not-validated>Not validated: there is no XML schema here for this kind of record.</not-validated>
    <unreadable>This cannot be read as a record, and cannot be saved until it is mended.</unreadable>
  </validation>
  <files>
    <add>Add files</add>
    <about>Data, documents or pictures of any kind.</about>
    <drop>Drop files here</drop>
    <choose>Files to send</choose>
    <sending>Sending</sending>
    <upload>Upload</upload>
    <access>Who may have them</access>
    <link>Write a download link into the record</link>
    <overwrite>Replace files of the same name</overwrite>
    <askRemove>Remove “{0}” from the record? It stays in the history.</askRemove>
    <thumbnail>Thumbnail</thumbnail>
    <remote>The record names a picture that is kept elsewhere.</remote>
    <image>Picture</image>
    <imageHelp>PNG, JPEG, GIF, WebP, BMP or TIFF. It is scaled for you.</imageHelp>
    <setThumbnail>Use this picture</setThumbnail>
    <askUnset>Remove the thumbnail? It stays in the history.</askUnset>
  </files>
  <access>
    <private>Those who may download</private>
    <public>All who may view</public>
  </access>
  <sharing>
    <privileges>Privileges</privileges>
    <categories>Categories</categories>
    <group>Group</group>
    <about>A record is public when Everyone may view it. Notify mails the group after a download. Map offers the interactive map. Feature puts the record on the home page.</about>
    <locked>Only a reviewer can change the first three rows. Ask one in the record’s group to publish it.</locked>
    <unseen>Groups that you are not in, and that keep their privileges: {0}.</unseen>
    <ownersOnly>Only the record’s owners can change its privileges.</ownersOnly>
  </sharing>
  <operation>
    <view>View</view>
    <download>Download</download>
    <editing>Edit</editing>
    <notify>Notify</notify>
    <dynamic>Map</dynamic>
    <featured>Feature</featured>
  </operation>
  <reserved>
    <all>Everyone</all>
    <intranet>Intranet</intranet>
    <guest>Logged-in users</guest>
  </reserved>
  <history>
    <versions>Versions</versions>
    <version>Version {0}</version>
    <current>Current</current>
    <differences>Differences</differences>
    <from>From version</from>
    <to>To version</to>
    <compare>Compare</compare>
    <same>The two documents are the same.</same>
    <onlyOne>This record has only one version so far.</onlyOne>
    <leftOut>Further lines that are not shown: {0}.</leftOut>
    <restore>Restore</restore>
    <restoreLocal>Restore as our own</restoreLocal>
    <askRestore>Make version {0} the current one? The present version stays in the history.</askRestore>
    <aboutDeleted>A deleted record can be restored with its privileges, categories and files.</aboutDeleted>
    <noneDeleted>There are no deleted records to show</noneDeleted>
  </history>
  <fileChange>
    <added>File added: {0}</added>
    <removed>File removed: {0}</removed>
  </fileChange>
  <bulk>
    <none>Nothing is selected</none>
    <how>Tick records in your list or in the results of a search, then export, share or delete them together.</how>
    <clear>Clear the selection</clear>
    <drop>Take out of the selection</drop>
    <actions>For all of them</actions>
    <export>Export</export>
    <include>Include</include>
    <download>Download as MEF</download>
    <mode>What to do</mode>
    <owner>Owner</owner>
    <giveTo>Give the records to</giveTo>
    <apply>Apply</apply>
    <askApply>Make this change to the selection ({0})?</askApply>
    <delete>Delete the selected records</delete>
    <askDelete>Delete {0}? Deleted records can be restored.</askDelete>
    <skipped>Records left as they were, because you lack the right: {0}.</skipped>
  </bulk>
  <mode>
    <add>Add what is ticked</add>
    <remove>Take away what is ticked</remove>
    <replace>Set exactly what is ticked</replace>
  </mode>
  <mefFormat>
    <full>Records with all their files</full>
    <partial>Records with their public files</partial>
    <simple>Records alone</simple>
  </mefFormat>
  <done>
    <unchanged>Nothing was changed, so no new version was made.</unchanged>
    <fitted>Your changes were saved. Some values were fitted to what the standard can hold, so look them over.</fitted>
    <trimmed>Your changes were saved. Details that the form does not show, such as a link or a translation, went with a value that you changed or removed. The history has them.</trimmed>
    <recordCreated>The record was created. It is not public yet.</recordCreated>
    <recordDeleted>The record was deleted.</recordDeleted>
    <recordRestored>The record was restored.</recordRestored>
    <versionRestored>Version {0} was restored, as a new version.</versionRestored>
    <templatesLoaded>Templates added: {0}.</templatesLoaded>
    <filesAdded>Files added: {0}.</filesAdded>
    <fileRemoved>The file was removed.</fileRemoved>
    <thumbnailSet>The thumbnail was saved.</thumbnailSet>
    <thumbnailRemoved>The thumbnail was removed.</thumbnailRemoved>
    <recordsChanged>Records changed: {0}.</recordsChanged>
    <recordsDeleted>Records deleted: {0}.</recordsDeleted>
  </done>
  <errors>
    <marked-fields>Nothing was saved. Mend the marked fields, and save again.</marked-fields>
    <file-taken>The record already has a file of that name. Tick the box to replace it, and send it again.</file-taken>
    <selection-changed>Nothing was done, because the selection has changed. Look it over, and try again.</selection-changed>
  </errors>
</strings>
