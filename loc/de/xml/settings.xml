<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <settings>
    <site>Katalog</site>
    <logo>Logo</logo>
    <records>Datensätze und Seiten</records>
    <protocols>Protokolle</protocols>
    <network>Ausgehende Verbindungen</network>
    <mail>E-Mail</mail>
    <ldap>LDAP</ldap>
    <shibboleth>Shibboleth</shibboleth>
    <other>Weitere</other>
    <lists>Harvest-Listen</lists>
  </settings>
  <logo>
    <file>Neues Logo</file>
    <help>PNG, JPEG, GIF oder WebP, verkleinert auf 128 Pixel.</help>
    <remove>Das Logo entfernen? Das Standardlogo ersetzt es.</remove>
  </logo>
  <setting>
    <site.name>Name</site.name>
    <site.organization>Organisation</site.organization>
    <site.siteId>Kennung des Katalogs</site.siteId>
    <platform.version>Version des GeoNetwork-Protokolls</platform.version>
    <platform.subVersion>Unterversion</platform.subVersion>
    <server.host>Host</server.host>
    <server.port>Port</server.port>
    <server.url>Öffentliche Adresse</server.url>
    <server.trustedProxies>Vertrauenswürdige Proxys</server.trustedProxies>
    <intranet.network>Intranet-Adressen</intranet.network>
    <intranet.netmask>Intranet-Netzmaske</intranet.netmask>
    <z3950.enable>Z39.50-Server betreiben</z3950.enable>
    <z3950.host>Adresse, auf der der Z39.50-Server lauscht</z3950.host>
    <z3950.port>Z39.50-Port</z3950.port>
    <proxy.use>Proxy verwenden</proxy.use>
    <proxy.host>Host</proxy.host>
    <proxy.port>Port</proxy.port>
    <proxy.username>Benutzername</proxy.username>
    <proxy.password>Passwort</proxy.password>
    <proxy.bypass>Hosts ohne Proxy</proxy.bypass>
    <network.allow>Erlaubte private Hosts</network.allow>
    <network.caFile>PEM-Datei weiterer Zertifizierungsstellen</network.caFile>
    <feedback.email>Adressen der Administratoren</feedback.email>
    <feedback.mailServer.host>SMTP-Server</feedback.mailServer.host>
    <feedback.mailServer.port>Port</feedback.mailServer.port>
    <feedback.mailServer.username>Benutzername</feedback.mailServer.username>
    <feedback.mailServer.password>Passwort</feedback.mailServer.password>
    <feedback.mailServer.starttls>STARTTLS verlangen</feedback.mailServer.starttls>
    <removedMetadata.dir>Ordner für Sicherungen gelöschter Datensätze</removedMetadata.dir>
    <selectionmanager.maxrecords>Höchstzahl ausgewählter Datensätze</selectionmanager.maxrecords>
    <ldap.use>Anmeldung über das Verzeichnis erlauben</ldap.use>
    <ldap.host>Host</ldap.host>
    <ldap.port>Port</ldap.port>
    <ldap.starttls>STARTTLS verlangen</ldap.starttls>
    <ldap.defaultProfile>Standardprofil</ldap.defaultProfile>
    <ldap.uidAttr>Attribut des Benutzernamens</ldap.uidAttr>
    <ldap.login.userDN>DN des Suchkontos</ldap.login.userDN>
    <ldap.login.password>Passwort des Suchkontos</ldap.login.password>
    <ldap.distinguishedNames.base>Basis-DN</ldap.distinguishedNames.base>
    <ldap.distinguishedNames.users>Zweig der Benutzer</ldap.distinguishedNames.users>
    <ldap.userAttribs.name>Attribut des Namens</ldap.userAttribs.name>
    <ldap.userAttribs.password>Attribut des Passworts</ldap.userAttribs.password>
    <ldap.userAttribs.profile>Attribut des Profils</ldap.userAttribs.profile>
    <shib.use>Shibboleth-Header eines vertrauenswürdigen Proxys annehmen</shib.use>
    <shib.path>Anmeldepfad</shib.path>
    <shib.attrib.username>Header des Benutzernamens</shib.attrib.username>
    <shib.attrib.surname>Header des Nachnamens</shib.attrib.surname>
    <shib.attrib.firstname>Header des Vornamens</shib.attrib.firstname>
    <shib.attrib.profile>Header des Profils</shib.attrib.profile>
    <csw.enable>CSW-Anfragen beantworten</csw.enable>
    <csw.contactId>CSW-Kontakt</csw.contactId>
    <csw.abstract>Beschreibung des CSW-Dienstes</csw.abstract>
    <csw.fees>Gebühren</csw.fees>
    <csw.accessConstraints>Zugangsbeschränkungen</csw.accessConstraints>
    <csw.metadataPublic>Per CSW eingefügte Datensätze veröffentlichen</csw.metadataPublic>
    <autofixing.enable>Kennung und Datum in bearbeitete Datensätze schreiben</autofixing.enable>
    <clickablehyperlinks.enable>Adressen im Text verlinken</clickablehyperlinks.enable>
    <localrating.enable>Bewertungen geholter Datensätze hier zählen</localrating.enable>
    <map.tileUrl>Adresse der Kartenkacheln</map.tileUrl>
    <map.attribution>Quellenangabe der Kacheln</map.attribution>
    <pages.remoteThumbnails>Vorschaubilder anderer Hosts zeigen</pages.remoteThumbnails>
    <harvester.connectToMetacat>Dokumente speichern</harvester.connectToMetacat>
    <harvester.delay>Stunden bis zum ersten Durchgang</harvester.delay>
    <harvester.period>Stunden zwischen den Durchgängen</harvester.period>
    <harvester.maxHarvests>Höchstzahl der Durchgänge</harvester.maxHarvests>
    <harvester.logPeriod>Aufbewahrung des Protokolls in Tagen</harvester.logPeriod>
    <harvester.administrator>Adressen, die jeden Bericht erhalten</harvester.administrator>
    <harvester.smtpServer>SMTP-Server für diese Berichte</harvester.smtpServer>
  </setting>
  <hint>
    <server.host>Gilt mit dem Port, wenn keine öffentliche Adresse gesetzt ist.</server.host>
    <server.url>Für Links in Antworten und E-Mails, etwa https://example.org/catalog.</server.url>
    <server.trustedProxies>Adressen oder Netze, deren weitergereichte Header gelten.</server.trustedProxies>
    <intranet.network>Besucher von dort haben die Rechte der Gruppe Intranet.</intranet.network>
    <z3950.host>Wenn leer, alle dieses Rechners.</z3950.host>
    <proxy.bypass>Mehrere durch Kommas trennen.</proxy.bypass>
    <network.allow>Mehrere durch Kommas trennen.</network.allow>
    <feedback.email>Sie erhalten Rückmeldungen und Hinweise. Die erste ist der Absender.</feedback.email>
    <ldap.userAttribs.password>Für ältere Clients; ohne Wirkung.</ldap.userAttribs.password>
    <shib.path>Für ältere Clients; ohne Wirkung.</shib.path>
    <map.tileUrl>Ohne sie zeigen Karten die eingebauten Grenzen.</map.tileUrl>
    <pages.remoteThumbnails>Diese Hosts erfahren dann von jedem Besuch.</pages.remoteThumbnails>
    <harvester.connectToMetacat>Sonst werden sie nur geholt und geprüft.</harvester.connectToMetacat>
    <harvester.maxHarvests>0: unbegrenzt.</harvester.maxHarvests>
  </hint>
</strings>
