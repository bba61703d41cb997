<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <settings>
    <site>Le site</site>
    <logo>Logo</logo>
    <records>Fiches et pages</records>
    <protocols>Protocoles</protocols>
    <network>Connexions sortantes</network>
    <mail>Courriel</mail>
    <ldap>LDAP</ldap>
    <shibboleth>Shibboleth</shibboleth>
    <other>Autres</other>
    <lists>Listes de moissonnage</lists>
  </settings>
  <logo>
    <file>Nouveau logo</file>
    <help>PNG, JPEG, GIF ou WebP, réduit à 128 pixels.</help>
    <remove>Supprimer le logo ? Celui par défaut le remplacera.</remove>
  </logo>
  <setting>
    <site.name>Nom</site.name>
    <site.organization>Organisme</site.organization>
    <site.siteId>Identifiant du site</site.siteId>
    <platform.version>Version du protocole GeoNetwork</platform.version>
    <platform.subVersion>Sous-version</platform.subVersion>
    <server.host>Hôte</server.host>
    <server.port>Port</server.port>
    <server.url>Adresse publique</server.url>
    <server.trustedProxies>Mandataires de confiance</server.trustedProxies>
    <intranet.network>Adresses de l’intranet</intranet.network>
    <intranet.netmask>Masque de l’intranet</intranet.netmask>
    <z3950.enable>Activer le serveur Z39.50</z3950.enable>
    <z3950.host>Adresse d’écoute du serveur Z39.50</z3950.host>
    <z3950.port>Port Z39.50</z3950.port>
    <proxy.use>Utiliser un mandataire</proxy.use>
    <proxy.host>Hôte</proxy.host>
    <proxy.port>Port</proxy.port>
    <proxy.username>Identifiant</proxy.username>
    <proxy.password>Mot de passe</proxy.password>
    <proxy.bypass>Hôtes joints sans mandataire</proxy.bypass>
    <network.allow>Hôtes privés autorisés</network.allow>
    <network.caFile>Fichier PEM d’autres autorités de certification</network.caFile>
    <feedback.email>Adresses des administrateurs</feedback.email>
    <feedback.mailServer.host>Serveur SMTP</feedback.mailServer.host>
    <feedback.mailServer.port>Port</feedback.mailServer.port>
    <feedback.mailServer.username>Identifiant</feedback.mailServer.username>
    <feedback.mailServer.password>Mot de passe</feedback.mailServer.password>
    <feedback.mailServer.starttls>Exiger STARTTLS</feedback.mailServer.starttls>
    <removedMetadata.dir>Dossier de sauvegarde des fiches supprimées</removedMetadata.dir>
    <selectionmanager.maxrecords>Nombre maximal de fiches sélectionnées</selectionmanager.maxrecords>
    <ldap.use>Autoriser les utilisateurs de l’annuaire</ldap.use>
    <ldap.host>Hôte</ldap.host>
    <ldap.port>Port</ldap.port>
    <ldap.starttls>Exiger STARTTLS</ldap.starttls>
    <ldap.defaultProfile>Profil par défaut</ldap.defaultProfile>
    <ldap.uidAttr>Attribut de l’identifiant</ldap.uidAttr>
    <ldap.login.userDN>DN du compte de recherche</ldap.login.userDN>
    <ldap.login.password>Mot de passe du compte de recherche</ldap.login.password>
    <ldap.distinguishedNames.base>DN de base</ldap.distinguishedNames.base>
    <ldap.distinguishedNames.users>Branche des utilisateurs</ldap.distinguishedNames.users>
    <ldap.userAttribs.name>Attribut du nom</ldap.userAttribs.name>
    <ldap.userAttribs.password>Attribut du mot de passe</ldap.userAttribs.password>
    <ldap.userAttribs.profile>Attribut du profil</ldap.userAttribs.profile>
    <shib.use>Accepter les en-têtes Shibboleth d’un mandataire de confiance</shib.use>
    <shib.path>Chemin de connexion</shib.path>
    <shib.attrib.username>En-tête de l’identifiant</shib.attrib.username>
    <shib.attrib.surname>En-tête du nom</shib.attrib.surname>
    <shib.attrib.firstname>En-tête du prénom</shib.attrib.firstname>
    <shib.attrib.profile>En-tête du profil</shib.attrib.profile>
    <csw.enable>Répondre aux requêtes CSW</csw.enable>
    <csw.contactId>Contact CSW</csw.contactId>
    <csw.abstract>Description du service CSW</csw.abstract>
    <csw.fees>Frais</csw.fees>
    <csw.accessConstraints>Contraintes d’accès</csw.accessConstraints>
    <csw.metadataPublic>Publier les fiches insérées par CSW</csw.metadataPublic>
    <autofixing.enable>Inscrire l’identifiant et la date dans les fiches modifiées</autofixing.enable>
    <clickablehyperlinks.enable>Transformer les adresses du texte en liens</clickablehyperlinks.enable>
    <localrating.enable>Compter ici les votes sur les fiches moissonnées</localrating.enable>
    <map.tileUrl>Adresse des tuiles de carte</map.tileUrl>
    <map.attribution>Crédit des tuiles</map.attribution>
    <pages.remoteThumbnails>Afficher les vignettes d’autres hôtes</pages.remoteThumbnails>
    <harvester.connectToMetacat>Enregistrer les documents</harvester.connectToMetacat>
    <harvester.delay>Heures avant le premier passage</harvester.delay>
    <harvester.period>Heures entre deux passages</harvester.period>
    <harvester.maxHarvests>Nombre maximal de passages</harvester.maxHarvests>
    <harvester.logPeriod>Jours de conservation du journal</harvester.logPeriod>
    <harvester.administrator>Adresses qui reçoivent tous les rapports</harvester.administrator>
    <harvester.smtpServer>Serveur SMTP de ces rapports</harvester.smtpServer>
  </setting>
  <hint>
    <server.host>Sert, avec le port, à défaut d’adresse publique.</server.host>
    <server.url>Pour les liens des réponses et courriels, p. ex. https://example.org/catalog.</server.url>
    <server.trustedProxies>Adresses ou réseaux dont les en-têtes transmis font foi.</server.trustedProxies>
    <intranet.network>Leurs visiteurs ont les droits du groupe intranet.</intranet.network>
    <z3950.host>Si elle est vide, toutes celles de la machine.</z3950.host>
    <proxy.bypass>Séparez par des virgules.</proxy.bypass>
    <network.allow>Séparez par des virgules.</network.allow>
    <feedback.email>Elles reçoivent messages et avis. La première est l’expéditeur.</feedback.email>
    <ldap.userAttribs.password>Conservé pour les anciens clients, sans effet.</ldap.userAttribs.password>
    <shib.path>Conservé pour les anciens clients, sans effet.</shib.path>
    <map.tileUrl>À défaut, les cartes montrent les frontières intégrées.</map.tileUrl>
    <pages.remoteThumbnails>Ces hôtes voient alors chaque visiteur.</pages.remoteThumbnails>
    <harvester.connectToMetacat>Sinon, ils sont seulement récupérés et vérifiés.</harvester.connectToMetacat>
    <harvester.maxHarvests>0 : sans limite.</harvester.maxHarvests>
  </hint>
</strings>
