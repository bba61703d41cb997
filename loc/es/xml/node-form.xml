<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <node>
    <paste>Pegue la dirección de la fuente</paste>
    <pasteHelp>Un catálogo, un servicio, una carpeta web o una carpeta de este servidor. Se reconocerá su tipo.</pasteHelp>
    <recognise>Continuar</recognise>
    <chooseType>O elija su tipo</chooseType>
    <recognised>Tipo reconocido: {0}. Revise el formulario y guarde.</recognised>
    <source>Fuente</source>
    <options>Opciones</options>
    <searches>Qué recolectar</searches>
    <searchesHelp>Se recolectan los resultados de todas las búsquedas. Una búsqueda vacía lo encuentra todo.</searchesHelp>
    <search>Búsqueda {0}</search>
    <addSearch>Añadir una búsqueda</addSearch>
    <dropSearch>Quitar esta búsqueda</dropSearch>
    <privileges>Permisos</privileges>
    <privilegesHelp>Lo que cada grupo puede hacer con los registros recolectados.</privilegesHelp>
    <group>Grupo</group>
    <policies>Grupos de la fuente</policies>
    <policiesHelp>Copie los permisos de un grupo remoto. El grupo «all» es el público. Vacíe un nombre para quitar su fila.</policiesHelp>
    <remoteGroup>Grupo remoto</remoteGroup>
    <policy>Regla</policy>
    <addPolicy>Otro grupo</addPolicy>
    <categories>Categorías</categories>
    <noStylesheet>Ninguna</noStylesheet>
    <saveAndRun>Guardar y ejecutar</saveAndRun>
    <test>Probar la conexión</test>
    <tested>La conexión funciona. Aún no se ha guardado nada.</tested>
    <expected>Registros en la fuente: {0}.</expected>
  </node>
  <operation>
    <view>Ver</view>
    <dynamic>Mapa interactivo</dynamic>
    <featured>Destacado</featured>
  </operation>
  <policy>
    <copy>Copiar, si el grupo existe aquí</copy>
    <createAndCopy>Crear el grupo y copiar</createAndCopy>
    <copyToIntranet>Copiar a la intranet (solo «all»)</copyToIntranet>
  </policy>
  <unit>
    <days>días</days>
    <weeks>semanas</weeks>
    <months>meses</months>
  </unit>
  <label>
    <site.name>Nombre</site.name>
    <site.url>Dirección</site.url>
    <site.icon>Logotipo</site.icon>
    <site.useAccount>La fuente pide credenciales</site.useAccount>
    <site.useAccount.username>Usuario</site.useAccount.username>
    <site.useAccount.password>Contraseña</site.useAccount.password>
    <options.every>Minutos entre ejecuciones</options.every>
    <options.oneRunOnly>Ejecutar solo una vez</options.oneRunOnly>
    <options.keepActive>Seguir activa tras un fallo</options.keepActive>
    <options.validate>Aceptar solo registros válidos</options.validate>
    <content.importxslt>Conversión</content.importxslt>
  </label>
  <help>
    <site.name>Los visitantes lo ven junto a los registros.</site.name>
    <options.every>Mientras la fuente esté activa. Un día son 1440.</options.every>
    <content.importxslt>Una hoja de estilo que se aplica a cada registro.</content.importxslt>
  </help>
</strings>
