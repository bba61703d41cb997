<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <node>
    <paste>Paste the source’s address</paste>
    <pasteHelp>A catalogue, a service, a web folder, or a folder on this server. Its type is recognised for you.</pasteHelp>
    <recognise>Continue</recognise>
    <chooseType>Or choose its type</chooseType>
    <recognised>Recognised as: {0}. Check the form, then save.</recognised>
    <source>Source</source>
    <options>Options</options>
    <searches>What to harvest</searches>
    <searchesHelp>The results of all searches are harvested. An empty search finds everything.</searchesHelp>
    <search>Search {0}</search>
    <addSearch>Add a search</addSearch>
    <dropSearch>Drop this search</dropSearch>
    <privileges>Privileges</privileges>
    <privilegesHelp>What each group may do with the harvested records.</privilegesHelp>
    <group>Group</group>
    <policies>The source’s groups</policies>
    <policiesHelp>Copy the privileges of a remote group. The group “all” is the public. Empty a name to drop its row.</policiesHelp>
    <remoteGroup>Remote group</remoteGroup>
    <policy>Policy</policy>
    <addPolicy>Another group</addPolicy>
    <categories>Categories</categories>
    <noStylesheet>None</noStylesheet>
    <saveAndRun>Save and run</saveAndRun>
    <test>Test the connection</test>
    <tested>The connection works. Nothing has been saved yet.</tested>
    <expected>Records at the source: {0}.</expected>
  </node>
  <operation>
    <view>View</view>
    <dynamic>Interactive map</dynamic>
    <featured>Featured</featured>
  </operation>
  <policy>
    <copy>Copy, if the group exists here</copy>
    <createAndCopy>Create the group, and copy</createAndCopy>
    <copyToIntranet>Copy to the intranet (“all” only)</copyToIntranet>
  </policy>
  <unit>
    <days>days</days>
    <weeks>weeks</weeks>
    <months>months</months>
  </unit>
  <label>
    <site.name>Name</site.name>
    <site.url>Address</site.url>
    <site.icon>Logo</site.icon>
    <site.useAccount>The source needs a login</site.useAccount>
    <site.useAccount.username>Username</site.useAccount.username>
    <site.useAccount.password>Password</site.useAccount.password>
    <options.every>Minutes between runs</options.every>
    <options.oneRunOnly>Run only once</options.oneRunOnly>
    <options.keepActive>Stay active after a failure</options.keepActive>
    <options.validate>Take only valid records</options.validate>
    <content.importxslt>Conversion</content.importxslt>
  </label>
  <help>
    <site.name>Visitors see it beside the records.</site.name>
    <options.every>While the source is active. A day is 1440.</options.every>
    <content.importxslt>A stylesheet that each record passes through.</content.importxslt>
  </help>
</strings>
