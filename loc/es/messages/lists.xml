<?xml version="1.0" encoding="UTF-8"?>
<phrases>
  <cause of="An Administrator has suspended the harvests of this site">un Administrador ha suspendido la recolección de este sitio</cause>
  <cause of="You have no registered site">no tiene ningún sitio registrado</cause>
  <cause of="The site's account has been removed; give its node another owner, or remove it">la cuenta del sitio se ha eliminado; asigne otro propietario a su fuente o elimínela</cause>
  <cause of="the documents of a harvest list are stored as they are">los documentos de una lista de recolección se guardan tal cual</cause>
  <cause of='the packageId is "{identifier}", but the list says {name}'>el packageId es «{identifier}», pero la lista indica {name}</cause>
  <cause of="connectToMetacat is false">según los ajustes, los documentos solo se descargan y se comprueban</cause>
  <cause of="It was stopped">la recolección se detuvo</cause>
  <cause of="It was interrupted">la recolección se interrumpió</cause>
  <cause of="Sites due: {count}">sitios pendientes: {count}</cause>
  <cause of="Sites harvested: {count}">sitios recolectados: {count}</cause>
  <cause of="the root element is {word}, so this is not EML">el elemento raíz es {word}, así que esto no es EML</cause>
  <cause of="the root element has no namespace to name its version of EML">el elemento raíz no tiene un espacio de nombres que indique su versión de EML</cause>
  <cause of="not validated: no XSD is installed for this version of EML">sin validar: no hay ningún XSD instalado para esta versión de EML</cause>
  <cause of="the root element is {word}, and not harvestList in the namespace {address}">el elemento raíz es {word}, y no harvestList en el espacio de nombres {address}</cause>
  <cause of="the list holds no document">la lista no contiene ningún documento</cause>
  <cause of="{word} must be in no namespace; only the root has one">{word} no debe estar en ningún espacio de nombres; solo la raíz lo tiene</cause>
  <cause of="{name} has no documentType">{name} no tiene documentType</cause>
  <cause of="{name} cannot be fetched: its documentURL is no http or https address">no se puede obtener {name}: su documentURL no es una dirección http o https</cause>
  <cause of="{name} is listed more than once; {document} is taken">{name} figura más de una vez en la lista; se toma {document}</cause>
  <cause of="row {n}: {cause}">fila {n}: {cause}</cause>
  <cause of="{name} is not an ordinary file">{name} no es un archivo normal</cause>
  <reason of="is no http or https address">no es una dirección http o https</reason>
  <reason of="is that of an earlier row; the higher revision will be harvested">es el de una fila anterior; se recolectará la revisión más alta</reason>
  <reason of="must not hold a user name or password">no debe contener nombre de usuario ni contraseña</reason>
  <reason of="must hold from 1 to {count} addresses">debe contener de 1 a {count} direcciones</reason>
</phrases>
