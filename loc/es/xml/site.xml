<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <languageName>Español</languageName>
  <nav>
    <skip>Ir al contenido</skip>
    <main>Menú principal</main>
    <search>Buscar</search>
    <editor>Mis registros</editor>
    <harvestlist>Mi sitio</harvestlist>
    <admin>Administración</admin>
    <account>Mi cuenta</account>
    <language>Idioma</language>
    <logIn>Iniciar sesión</logIn>
    <logOut>Cerrar sesión</logOut>
    <home>Inicio</home>
    <footer>Acerca de este sitio</footer>
    <feedback>Contacto</feedback>
    <feed>Últimos registros (RSS)</feed>
    <csw>Servicio CSW</csw>
    <product>Funciona con Jeeves Catalog</product>
  </nav>
  <paging>
    <name>Páginas</name>
    <previous>Anterior</previous>
    <next>Siguiente</next>
    <page>Página {0}</page>
  </paging>
  <form>
    <save>Guardar</save>
    <cancel>Cancelar</cancel>
    <remove>Eliminar</remove>
    <edit>Editar</edit>
    <add>Añadir</add>
    <close>Cerrar</close>
    <yes>Sí</yes>
    <no>No</no>
    <required>obligatorio</required>
    <empty>Rellene este campo.</empty>
    <invalid>Este valor no se puede usar.</invalid>
    <reason>El valor {1}</reason>
    <reasonWithValue>El valor «{0}» {1}</reasonWithValue>
  </form>
  <login>
    <username>Nombre de usuario</username>
    <password>Contraseña</password>
    <about>Inicie sesión para ver los registros restringidos, o para editar y gestionar el catálogo.</about>
    <institution>Acceder con su institución</institution>
  </login>
  <done>
    <saved>Se han guardado los cambios.</saved>
    <removed>Se ha eliminado.</removed>
  </done>
  <errors>
    <other>No se ha podido realizar la operación.</other>
    <missing-parameter>Falta un dato necesario.</missing-parameter>
    <bad-parameter>Uno de los valores no se puede usar.</bad-parameter>
    <bad-format>No se pueden leer los datos enviados.</bad-format>
    <file-upload-too-big>El envío es demasiado grande.</file-upload-too-big>
    <user-login>El nombre de usuario o la contraseña no son correctos.</user-login>
    <throttled>Ha habido demasiados intentos fallidos. Inténtelo más tarde.</throttled>
    <concurrent-update>Otra persona ha modificado el registro.</concurrent-update>
    <xsd-validation-error>El registro no es válido.</xsd-validation-error>
    <metadata-not-found>Ese registro no existe.</metadata-not-found>
    <object-not-found>Ese elemento no existe.</object-not-found>
    <resource-not-found>Ese archivo no existe.</resource-not-found>
    <user-not-found>Ese usuario no existe.</user-not-found>
    <service-not-found>Esa página no existe.</service-not-found>
    <service-not-allowed>Esta página requiere una cuenta autorizada.</service-not-allowed>
    <operation-not-allowed>No tiene permiso para hacer esto.</operation-not-allowed>
    <bad-server-response>El otro servidor no ha dado una respuesta válida.</bad-server-response>
    <service-unavailable>El catálogo no está disponible. Inténtelo de nuevo en breve.</service-unavailable>
  </errors>
</strings>
