<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <settings>
    <site>The site</site>
    <logo>Logo</logo>
    <records>Records and pages</records>
    <protocols>Protocols</protocols>
    <network>Outgoing connections</network>
    <mail>Mail</mail>
    <ldap>LDAP</ldap>
    <shibboleth>Shibboleth</shibboleth>
    <other>Other</other>
    <lists>Harvest lists</lists>
  </settings>
  <logo>
    <file>New logo</file>
    <help>PNG, JPEG, GIF or WebP. It is scaled to fit 128 pixels.</help>
    <remove>Remove the logo? The standard one takes its place.</remove>
  </logo>
  <setting>
    <site.name>Name</site.name>
    <site.organization>Organisation</site.organization>
    <site.siteId>Site identifier</site.siteId>
    <platform.version>GeoNetwork protocol version</platform.version>
    <platform.subVersion>Sub-version</platform.subVersion>
    <server.host>Host</server.host>
    <server.port>Port</server.port>
    <server.url>Public address</server.url>
    <server.trustedProxies>Trusted proxies</server.trustedProxies>
    <intranet.network>Intranet addresses</intranet.network>
    <intranet.netmask>Intranet netmask</intranet.netmask>
    <z3950.enable>Run the Z39.50 server</z3950.enable>
    <z3950.host>Address that the Z39.50 server listens on</z3950.host>
    <z3950.port>Z39.50 port</z3950.port>
    <proxy.use>Use a proxy</proxy.use>
    <proxy.host>Host</proxy.host>
    <proxy.port>Port</proxy.port>
    <proxy.username>Username</proxy.username>
    <proxy.password>Password</proxy.password>
    <proxy.bypass>Hosts reached without the proxy</proxy.bypass>
    <network.allow>Private hosts that may be fetched</network.allow>
    <network.caFile>PEM file of further certificate authorities</network.caFile>
    <feedback.email>Administrators’ addresses</feedback.email>
    <feedback.mailServer.host>SMTP server</feedback.mailServer.host>
    <feedback.mailServer.port>Port</feedback.mailServer.port>
    <feedback.mailServer.username>Username</feedback.mailServer.username>
    <feedback.mailServer.password>Password</feedback.mailServer.password>
    <feedback.mailServer.starttls>Require STARTTLS</feedback.mailServer.starttls>
    <removedMetadata.dir>Folder for backups of deleted records</removedMetadata.dir>
    <selectionmanager.maxrecords>Most records in a selection</selectionmanager.maxrecords>
    <ldap.use>Let the directory’s users log in</ldap.use>
    <ldap.host>Host</ldap.host>
    <ldap.port>Port</ldap.port>
    <ldap.starttls>Require STARTTLS</ldap.starttls>
    <ldap.defaultProfile>Default profile</ldap.defaultProfile>
    <ldap.uidAttr>Attribute of the username</ldap.uidAttr>
    <ldap.login.userDN>DN of the search account</ldap.login.userDN>
    <ldap.login.password>Password of the search account</ldap.login.password>
    <ldap.distinguishedNames.base>Base DN</ldap.distinguishedNames.base>
    <ldap.distinguishedNames.users>Branch of the users</ldap.distinguishedNames.users>
    <ldap.userAttribs.name>Attribute of the name</ldap.userAttribs.name>
    <ldap.userAttribs.password>Attribute of the password</ldap.userAttribs.password>
    <ldap.userAttribs.profile>Attribute of the profile</ldap.userAttribs.profile>
    <shib.use>Believe the Shibboleth headers of a trusted proxy</shib.use>
    <shib.path>Login path</shib.path>
    <shib.attrib.username>Header of the username</shib.attrib.username>
    <shib.attrib.surname>Header of the surname</shib.attrib.surname>
    <shib.attrib.firstname>Header of the first name</shib.attrib.firstname>
    <shib.attrib.profile>Header of the profile</shib.attrib.profile>
    <csw.enable>Answer CSW requests</csw.enable>
    <csw.contactId>CSW contact</csw.contactId>
    <csw.abstract>Description of the CSW service</csw.abstract>
    <csw.fees>Fees</csw.fees>
    <csw.accessConstraints>Access constraints</csw.accessConstraints>
    <csw.metadataPublic>Publish records inserted by CSW</csw.metadataPublic>
    <autofixing.enable>Write the identifier and date into edited records</autofixing.enable>
    <clickablehyperlinks.enable>Turn addresses in text into links</clickablehyperlinks.enable>
    <localrating.enable>Count votes on harvested records here</localrating.enable>
    <map.tileUrl>Address of map tiles</map.tileUrl>
    <map.attribution>Credit for the tiles</map.attribution>
    <pages.remoteThumbnails>Show thumbnails from other hosts</pages.remoteThumbnails>
    <harvester.connectToMetacat>Store the documents</harvester.connectToMetacat>
    <harvester.delay>Hours before the first pass</harvester.delay>
    <harvester.period>Hours between passes</harvester.period>
    <harvester.maxHarvests>Most passes</harvester.maxHarvests>
    <harvester.logPeriod>Days that the log is kept</harvester.logPeriod>
    <harvester.administrator>Addresses that get every report</harvester.administrator>
    <harvester.smtpServer>SMTP server for these reports</harvester.smtpServer>
  </setting>
  <hint>
    <server.host>Used with the port when there is no public address.</server.host>
    <server.url>For links in replies and mail, such as https://example.org/catalog.</server.url>
    <server.trustedProxies>Addresses or networks whose forwarded headers are believed.</server.trustedProxies>
    <intranet.network>Visitors from these hold the privileges of the intranet group.</intranet.network>
    <z3950.host>If empty, all of this machine’s.</z3950.host>
    <proxy.bypass>Separate several with commas.</proxy.bypass>
    <network.allow>Separate several with commas.</network.allow>
    <feedback.email>They receive feedback and notices. The first is the sender of all mail.</feedback.email>
    <ldap.userAttribs.password>Kept for older clients; it has no effect.</ldap.userAttribs.password>
    <shib.path>Kept for older clients; it has no effect.</shib.path>
    <map.tileUrl>Without one, maps show built-in borders.</map.tileUrl>
    <pages.remoteThumbnails>Those hosts then learn of each visitor.</pages.remoteThumbnails>
    <harvester.connectToMetacat>Otherwise they are only fetched and checked.</harvester.connectToMetacat>
    <harvester.maxHarvests>0 for no limit.</harvester.maxHarvests>
  </hint>
</strings>
