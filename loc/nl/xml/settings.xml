<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <settings>
    <site>De site</site>
    <logo>Logo</logo>
    <records>Records en pagina’s</records>
    <protocols>Protocollen</protocols>
    <network>Uitgaande verbindingen</network>
    <mail>E-mail</mail>
    <ldap>LDAP</ldap>
    <shibboleth>Shibboleth</shibboleth>
    <other>Overige</other>
    <lists>Harvestlijsten</lists>
  </settings>
  <logo>
    <file>Nieuw logo</file>
    <help>PNG, JPEG, GIF of WebP, verkleind tot 128 pixels.</help>
    <remove>Het logo verwijderen? Het standaardlogo vervangt het.</remove>
  </logo>
  <setting>
    <site.name>Naam</site.name>
    <site.organization>Organisatie</site.organization>
    <site.siteId>Identificatie van de site</site.siteId>
    <platform.version>Versie van het GeoNetwork-protocol</platform.version>
    <platform.subVersion>Subversie</platform.subVersion>
    <server.host>Host</server.host>
    <server.port>Poort</server.port>
    <server.url>Openbaar adres</server.url>
    <server.trustedProxies>Vertrouwde proxy’s</server.trustedProxies>
    <intranet.network>Intranetadressen</intranet.network>
    <intranet.netmask>Netmasker van het intranet</intranet.netmask>
    <z3950.enable>Z39.50-server inschakelen</z3950.enable>
    <z3950.host>Adres waarop de Z39.50-server luistert</z3950.host>
    <z3950.port>Z39.50-poort</z3950.port>
    <proxy.use>Proxy gebruiken</proxy.use>
    <proxy.host>Host</proxy.host>
    <proxy.port>Poort</proxy.port>
    <proxy.username>Gebruikersnaam</proxy.username>
    <proxy.password>Wachtwoord</proxy.password>
    <proxy.bypass>Hosts zonder proxy</proxy.bypass>
    <network.allow>Toegestane privéhosts</network.allow>
    <network.caFile>PEM-bestand met extra certificaatautoriteiten</network.caFile>
    <feedback.email>Adressen van de beheerders</feedback.email>
    <feedback.mailServer.host>SMTP-server</feedback.mailServer.host>
    <feedback.mailServer.port>Poort</feedback.mailServer.port>
    <feedback.mailServer.username>Gebruikersnaam</feedback.mailServer.username>
    <feedback.mailServer.password>Wachtwoord</feedback.mailServer.password>
    <feedback.mailServer.starttls>STARTTLS vereisen</feedback.mailServer.starttls>
    <removedMetadata.dir>Map voor kopieën van verwijderde records</removedMetadata.dir>
    <selectionmanager.maxrecords>Maximum aantal geselecteerde records</selectionmanager.maxrecords>
    <ldap.use>Inloggen via de directory toestaan</ldap.use>
    <ldap.host>Host</ldap.host>
    <ldap.port>Poort</ldap.port>
    <ldap.starttls>STARTTLS vereisen</ldap.starttls>
    <ldap.defaultProfile>Standaardprofiel</ldap.defaultProfile>
    <ldap.uidAttr>Attribuut van de gebruikersnaam</ldap.uidAttr>
    <ldap.login.userDN>DN van het zoekaccount</ldap.login.userDN>
    <ldap.login.password>Wachtwoord van het zoekaccount</ldap.login.password>
    <ldap.distinguishedNames.base>Basis-DN</ldap.distinguishedNames.base>
    <ldap.distinguishedNames.users>Tak van de gebruikers</ldap.distinguishedNames.users>
    <ldap.userAttribs.name>Attribuut van de naam</ldap.userAttribs.name>
    <ldap.userAttribs.password>Attribuut van het wachtwoord</ldap.userAttribs.password>
    <ldap.userAttribs.profile>Attribuut van het profiel</ldap.userAttribs.profile>
    <shib.use>Shibboleth-headers van een vertrouwde proxy aannemen</shib.use>
    <shib.path>Inlogpad</shib.path>
    <shib.attrib.username>Header van de gebruikersnaam</shib.attrib.username>
    <shib.attrib.surname>Header van de achternaam</shib.attrib.surname>
    <shib.attrib.firstname>Header van de voornaam</shib.attrib.firstname>
    <shib.attrib.profile>Header van het profiel</shib.attrib.profile>
    <csw.enable>CSW-verzoeken beantwoorden</csw.enable>
    <csw.contactId>CSW-contactpersoon</csw.contactId>
    <csw.abstract>Omschrijving van de CSW-dienst</csw.abstract>
    <csw.fees>Kosten</csw.fees>
    <csw.accessConstraints>Toegangsbeperkingen</csw.accessConstraints>
    <csw.metadataPublic>Via CSW ingevoegde records publiceren</csw.metadataPublic>
    <autofixing.enable>Identificatie en datum in bewerkte records schrijven</autofixing.enable>
    <clickablehyperlinks.enable>Adressen in tekst klikbaar maken</clickablehyperlinks.enable>
    <localrating.enable>Stemmen op opgehaalde records hier tellen</localrating.enable>
    <map.tileUrl>Adres van de kaarttegels</map.tileUrl>
    <map.attribution>Bronvermelding van de tegels</map.attribution>
    <pages.remoteThumbnails>Miniaturen van andere hosts tonen</pages.remoteThumbnails>
    <harvester.connectToMetacat>Documenten opslaan</harvester.connectToMetacat>
    <harvester.delay>Uren tot de eerste ronde</harvester.delay>
    <harvester.period>Uren tussen rondes</harvester.period>
    <harvester.maxHarvests>Maximum aantal rondes</harvester.maxHarvests>
    <harvester.logPeriod>Dagen dat het logboek bewaard blijft</harvester.logPeriod>
    <harvester.administrator>Adressen die elk verslag ontvangen</harvester.administrator>
    <harvester.smtpServer>SMTP-server voor deze verslagen</harvester.smtpServer>
  </setting>
  <hint>
    <server.host>Geldt met de poort als er geen openbaar adres is.</server.host>
    <server.url>Voor links in antwoorden en e-mail, zoals https://example.org/catalog.</server.url>
    <server.trustedProxies>Adressen of netwerken waarvan doorgestuurde headers gelden.</server.trustedProxies>
    <intranet.network>Bezoekers daarvandaan hebben de rechten van de groep intranet.</intranet.network>
    <z3950.host>Indien leeg, alle adressen van deze machine.</z3950.host>
    <proxy.bypass>Scheid met komma’s.</proxy.bypass>
    <network.allow>Scheid met komma’s.</network.allow>
    <feedback.email>Zij ontvangen reacties en meldingen. Het eerste is de afzender.</feedback.email>
    <ldap.userAttribs.password>Voor oudere clients; heeft geen effect.</ldap.userAttribs.password>
    <shib.path>Voor oudere clients; heeft geen effect.</shib.path>
    <map.tileUrl>Zonder adres tonen kaarten de ingebouwde grenzen.</map.tileUrl>
    <pages.remoteThumbnails>Die hosts zien dan elke bezoeker.</pages.remoteThumbnails>
    <harvester.connectToMetacat>Anders worden ze alleen opgehaald en gecontroleerd.</harvester.connectToMetacat>
    <harvester.maxHarvests>0: onbeperkt.</harvester.maxHarvests>
  </hint>
</strings>
