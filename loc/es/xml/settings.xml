<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <settings>
    <site>El sitio</site>
    <logo>Logotipo</logo>
    <records>Registros y páginas</records>
    <protocols>Protocolos</protocols>
    <network>Conexiones salientes</network>
    <mail>Correo</mail>
    <ldap>LDAP</ldap>
    <shibboleth>Shibboleth</shibboleth>
    <other>Otros</other>
    <lists>Listas de recolección</lists>
  </settings>
  <logo>
    <file>Nuevo logotipo</file>
    <help>PNG, JPEG, GIF o WebP. Se reduce a 128 píxeles.</help>
    <remove>¿Eliminar el logotipo? Lo sustituirá el predeterminado.</remove>
  </logo>
  <setting>
    <site.name>Nombre</site.name>
    <site.organization>Organización</site.organization>
    <site.siteId>Identificador del sitio</site.siteId>
    <platform.version>Versión del protocolo GeoNetwork</platform.version>
    <platform.subVersion>Subversión</platform.subVersion>
    <server.host>Servidor</server.host>
    <server.port>Puerto</server.port>
    <server.url>Dirección pública</server.url>
    <server.trustedProxies>Proxies de confianza</server.trustedProxies>
    <intranet.network>Direcciones de la intranet</intranet.network>
    <intranet.netmask>Máscara de la intranet</intranet.netmask>
    <z3950.enable>Activar el servidor Z39.50</z3950.enable>
    <z3950.host>Dirección en la que escucha el servidor Z39.50</z3950.host>
    <z3950.port>Puerto Z39.50</z3950.port>
    <proxy.use>Usar un proxy</proxy.use>
    <proxy.host>Servidor</proxy.host>
    <proxy.port>Puerto</proxy.port>
    <proxy.username>Usuario</proxy.username>
    <proxy.password>Contraseña</proxy.password>
    <proxy.bypass>Servidores sin proxy</proxy.bypass>
    <network.allow>Servidores privados permitidos</network.allow>
    <network.caFile>Archivo PEM de otras autoridades de certificación</network.caFile>
    <feedback.email>Direcciones de los administradores</feedback.email>
    <feedback.mailServer.host>Servidor SMTP</feedback.mailServer.host>
    <feedback.mailServer.port>Puerto</feedback.mailServer.port>
    <feedback.mailServer.username>Usuario</feedback.mailServer.username>
    <feedback.mailServer.password>Contraseña</feedback.mailServer.password>
    <feedback.mailServer.starttls>Exigir STARTTLS</feedback.mailServer.starttls>
    <removedMetadata.dir>Carpeta de copias de registros eliminados</removedMetadata.dir>
    <selectionmanager.maxrecords>Máximo de registros seleccionados</selectionmanager.maxrecords>
    <ldap.use>Permitir el acceso a los usuarios del directorio</ldap.use>
    <ldap.host>Servidor</ldap.host>
    <ldap.port>Puerto</ldap.port>
    <ldap.starttls>Exigir STARTTLS</ldap.starttls>
    <ldap.defaultProfile>Perfil predeterminado</ldap.defaultProfile>
    <ldap.uidAttr>Atributo del usuario</ldap.uidAttr>
    <ldap.login.userDN>DN de la cuenta de búsqueda</ldap.login.userDN>
    <ldap.login.password>Contraseña de la cuenta de búsqueda</ldap.login.password>
    <ldap.distinguishedNames.base>DN base</ldap.distinguishedNames.base>
    <ldap.distinguishedNames.users>Rama de los usuarios</ldap.distinguishedNames.users>
    <ldap.userAttribs.name>Atributo del nombre</ldap.userAttribs.name>
    <ldap.userAttribs.password>Atributo de la contraseña</ldap.userAttribs.password>
    <ldap.userAttribs.profile>Atributo del perfil</ldap.userAttribs.profile>
    <shib.use>Aceptar las cabeceras Shibboleth de un proxy de confianza</shib.use>
    <shib.path>Ruta de acceso</shib.path>
    <shib.attrib.username>Cabecera del usuario</shib.attrib.username>
    <shib.attrib.surname>Cabecera de los apellidos</shib.attrib.surname>
    <shib.attrib.firstname>Cabecera del nombre</shib.attrib.firstname>
    <shib.attrib.profile>Cabecera del perfil</shib.attrib.profile>
    <csw.enable>Responder a peticiones CSW</csw.enable>
    <csw.contactId>Contacto CSW</csw.contactId>
    <csw.abstract>Descripción del servicio CSW</csw.abstract>
    <csw.fees>Tarifas</csw.fees>
    <csw.accessConstraints>Restricciones de acceso</csw.accessConstraints>
    <csw.metadataPublic>Publicar los registros insertados por CSW</csw.metadataPublic>
    <autofixing.enable>Escribir el identificador y la fecha en los registros editados</autofixing.enable>
    <clickablehyperlinks.enable>Convertir en enlaces las direcciones del texto</clickablehyperlinks.enable>
    <localrating.enable>Contar aquí los votos de registros recolectados</localrating.enable>
    <map.tileUrl>Dirección de las teselas del mapa</map.tileUrl>
    <map.attribution>Atribución de las teselas</map.attribution>
    <pages.remoteThumbnails>Mostrar miniaturas de otros servidores</pages.remoteThumbnails>
    <harvester.connectToMetacat>Guardar los documentos</harvester.connectToMetacat>
    <harvester.delay>Horas antes de la primera pasada</harvester.delay>
    <harvester.period>Horas entre pasadas</harvester.period>
    <harvester.maxHarvests>Máximo de pasadas</harvester.maxHarvests>
    <harvester.logPeriod>Días que se conserva el registro</harvester.logPeriod>
    <harvester.administrator>Direcciones que reciben todos los informes</harvester.administrator>
    <harvester.smtpServer>Servidor SMTP de estos informes</harvester.smtpServer>
  </setting>
  <hint>
    <server.host>Se usa con el puerto si no hay dirección pública.</server.host>
    <server.url>Para los enlaces de respuestas y correos, p. ej. https://example.org/catalog.</server.url>
    <server.trustedProxies>Direcciones o redes cuyas cabeceras reenviadas se aceptan.</server.trustedProxies>
    <intranet.network>Sus visitantes tienen los permisos del grupo intranet.</intranet.network>
    <z3950.host>Si está vacía, todas las de la máquina.</z3950.host>
    <proxy.bypass>Separe con comas.</proxy.bypass>
    <network.allow>Separe con comas.</network.allow>
    <feedback.email>Reciben comentarios y avisos. La primera es el remitente.</feedback.email>
    <ldap.userAttribs.password>Se conserva para clientes antiguos; no tiene efecto.</ldap.userAttribs.password>
    <shib.path>Se conserva para clientes antiguos; no tiene efecto.</shib.path>
    <map.tileUrl>Sin ella, los mapas muestran las fronteras integradas.</map.tileUrl>
    <pages.remoteThumbnails>Esos servidores sabrán de cada visitante.</pages.remoteThumbnails>
    <harvester.connectToMetacat>Si no, solo se descargan y se comprueban.</harvester.connectToMetacat>
    <harvester.maxHarvests>0: sin límite.</harvester.maxHarvests>
  </hint>
</strings>
