<?xml version="1.0" encoding="UTF-8"?>
<!-- A model-made translation. -->
<strings>
  <tab>
    <home>Registros</home>
    <create>Nuevo registro</create>
    <import>Importar</import>
    <selection>Selección</selection>
    <deleted>Eliminados</deleted>
    <form>Formulario</form>
    <xml>XML</xml>
    <files>Archivos</files>
    <privileges>Compartir</privileges>
    <history>Historial</history>
  </tab>
  <scope>
    <mine>Mis propios registros</mine>
    <editable>Todos los que puedo editar</editable>
    <templates>Plantillas</templates>
  </scope>
  <list>
    <words>Palabras que buscar</words>
    <show>Registros que mostrar</show>
    <one>{0} registro</one>
    <many>{0} registros</many>
    <none>No hay registros que mostrar aquí</none>
    <start>Partir de una plantilla</start>
    <select>Seleccionar los marcados</select>
    <selectAll>Seleccionar todos</selectAll>
    <untitled>Registro sin título</untitled>
    <public>Público</public>
    <private>No público</private>
    <template>Plantilla</template>
    <harvested>Recolectado</harvested>
    <deleted>Eliminado</deleted>
    <by>por {0}</by>
  </list>
  <head>
    <view>Ver</view>
    <copy>Hacer una copia</copy>
    <delete>Eliminar</delete>
    <askDelete>¿Eliminar este registro? Podrá restaurarlo desde la lista de registros eliminados.</askDelete>
    <harvested>Este registro es recolectado. Para cambiar su contenido, edítelo en su origen o haga una copia.</harvested>
    <lapsed>No se guardó nada: su sesión ha terminado o no se puede acceder al catálogo. Deje esta página abierta, inicie sesión en una pestaña nueva y guarde de nuevo.</lapsed>
  </head>
  <create>
    <choose>Elija una plantilla</choose>
    <group>Grupo propietario</group>
    <groupHelp>Sus revisores pueden editar y publicar el registro.</groupHelp>
    <submit>Crear el registro</submit>
    <about>Un registro nuevo no es público. Cuando esté listo, elija en Compartir quién puede verlo.</about>
    <shipped>Este sitio no tiene plantillas propias para usted, así que estas son las estándar.</shipped>
    <load>Añadirlas al sitio para adaptarlas</load>
  </create>
  <import>
    <about>Registros XML, archivos MEF o archivos ZIP de registros XML. Un MEF trae sus propios permisos, categorías y archivos.</about>
    <submit>Importar archivos</submit>
    <category>Categoría</category>
    <none value="">Ninguna</none>
    <ifTaken>Si el registro ya existe</ifTaken>
    <more>Más opciones</more>
    <kind>Importar como</kind>
    <stylesheet>Conversión</stylesheet>
    <validate>Rechazar los registros no válidos</validate>
    <askOverwrite>¿Reemplazar los registros que tengan el mismo identificador? Sus versiones actuales quedan en el historial.</askOverwrite>
    <overwrite>Importar y reemplazar</overwrite>
    <counts>Importados: {0}. Fallidos: {1}.</counts>
    <select>Seleccionar los registros importados</select>
    <taken>Ya existe un registro con el identificador «{0}». Elija reemplazarlo o añadir una copia.</taken>
  </import>
  <uuidAction>
    <nothing>Dejarlo como está</nothing>
    <overwrite>Reemplazarlo</overwrite>
    <generateUUID>Añadir una copia (siempre con identificadores nuevos)</generateUUID>
  </uuidAction>
  <isTemplate>
    <n>Registros</n>
    <y>Plantillas</y>
  </isTemplate>
  <outcome>
    <added>Añadido</added>
    <updated>Reemplazado</updated>
    <unchanged>Sin cambios</unchanged>
    <failed>Fallido</failed>
  </outcome>
  <edit>
    <description>Descripción</description>
    <extent>Lugar y tiempo</extent>
    <access>Contactos y acceso</access>
    <origin>Origen</origin>
    <rest>El resto del documento queda como está.</rest>
    <noForm>No hay formulario para este tipo de registro. Edite su XML.</noForm>
    <tooLong>Hay {0}, demasiados para un formulario. Edítelos en el XML.</tooLong>
    <dateForm>AAAA-MM-DD</dateForm>
  </edit>
  <field>
    <title>Título</title>
    <abstract>Resumen</abstract>
    <keywords>Palabras clave</keywords>
    <topics>Temas</topics>
    <boxes>Zona cubierta</boxes>
    <periods>Periodo cubierto</periods>
    <created>Fecha de creación</created>
    <published>Fecha de publicación</published>
    <revised>Fecha de revisión</revised>
    <contacts>Contactos</contacts>
    <links>Enlaces</links>
    <formats>Formatos</formats>
    <rights>Licencia y condiciones</rights>
    <lineage>Linaje</lineage>
    <parent>Registro superior</parent>
  </field>
  <hint>
    <keywords>Una por línea.</keywords>
    <formats>Uno por línea.</formats>
    <boxes>En grados decimales. Son negativos al oeste de Greenwich y al sur del ecuador.</boxes>
    <periods>Basta un año o un mes. Deje el final vacío si aún continúa.</periods>
    <lineage>De dónde proceden los datos y cómo se elaboraron.</lineage>
    <parent>El identificador de la serie a la que pertenece.</parent>
  </hint>
  <cell>
    <west>Oeste</west>
    <south>Sur</south>
    <east>Este</east>
    <north>Norte</north>
    <begin>Inicio</begin>
    <end>Final</end>
    <organisation>Organización</organisation>
    <name>Nombre</name>
    <email>Correo electrónico</email>
    <role>Función</role>
    <url>Dirección</url>
    <protocol>Protocolo</protocol>
    <description>Descripción</description>
    <text>Licencia o condición</text>
  </cell>
  <add>
    <boxes>Añadir una zona</boxes>
    <region>Añadir una región por su nombre…</region>
    <periods>Añadir un periodo</periods>
    <contacts>Añadir un contacto</contacts>
    <links>Añadir un enlace</links>
    <rights>Añadir una condición</rights>
  </add>
  <problem>
    <date>Escriba una fecha como 2024-01-31, 2024-01 o 2024.</date>
    <order>El final es anterior al inicio.</order>
    <longitude>Escriba un número entre -180 y 180.</longitude>
    <latitude>Escriba un número entre -90 y 90.</latitude>
    <upsideDown>El norte no puede quedar por debajo del sur. Al sur del ecuador, escriba un signo menos.</upsideDown>
    <nameless>Indique una organización o un nombre.</nameless>
  </problem>
  <clash>
    <who>Mientras usted editaba, {0} guardó este registro.</who>
    <form>Sus cambios aún no se han guardado. El formulario los reúne ahora con los de la otra persona: revíselo y guarde de nuevo.</form>
    <xml>Su texto está abajo y aún no se ha guardado. Guardar de nuevo reemplaza la otra versión, así que copie antes lo que quiera conservar de ella.</xml>
    <theirs>Lo que cambió</theirs>
    <contested>Ambos cambiaron esto. Al guardar se conserva lo suyo.</contested>
    <typed>No se pudo guardar su texto. Cópielo antes de salir de esta página.</typed>
  </clash>
  <source>
    <label>El XML del registro</label>
    <check>Validar</check>
    <indent>Sangrar</indent>
    <unsaved>Aún sin guardar</unsaved>
    <line>Línea {0}</line>
  </source>
  <validation>
    <valid>El documento es válido según su norma.</valid>
    <invalid>Desviaciones de la norma: {0}. El registro puede guardarse igualmente.</invalid>
    <not-validated>Sin validar: aquí no hay un esquema XML para este tipo de registro.</not-validated>
    <unreadable>Esto no puede leerse como un registro ni guardarse hasta que se corrija.</unreadable>
  </validation>
  <files>
    <add>Añadir archivos</add>
    <about>Datos, documentos o imágenes de cualquier tipo.</about>
    <drop>Suelte archivos aquí</drop>
    <choose>Archivos que enviar</choose>
    <sending>Enviando</sending>
    <upload>Subir</upload>
    <access>Quién puede obtenerlos</access>
    <link>Escribir un enlace de descarga en el registro</link>
    <overwrite>Reemplazar los archivos del mismo nombre</overwrite>
    <askRemove>¿Quitar «{0}» del registro? Queda en el historial.</askRemove>
    <thumbnail>Miniatura</thumbnail>
    <remote>El registro indica una imagen guardada en otro lugar.</remote>
    <image>Imagen</image>
    <imageHelp>PNG, JPEG, GIF, WebP, BMP o TIFF. Se ajusta su tamaño.</imageHelp>
    <setThumbnail>Usar esta imagen</setThumbnail>
    <askUnset>¿Quitar la miniatura? Queda en el historial.</askUnset>
  </files>
  <access>
    <private>Quienes pueden descargar</private>
    <public>Todos los que pueden ver</public>
  </access>
  <sharing>
    <privileges>Permisos</privileges>
    <categories>Categorías</categories>
    <group>Grupo</group>
    <about>Un registro es público cuando Todos pueden verlo. Avisar escribe al grupo tras una descarga. Mapa ofrece el mapa interactivo. Destacar pone el registro en la página de inicio.</about>
    <locked>Solo un revisor puede cambiar las tres primeras filas. Pida a uno del grupo del registro que lo publique.</locked>
    <unseen>Grupos a los que no pertenece y que conservan sus permisos: {0}.</unseen>
    <ownersOnly>Solo los propietarios del registro pueden cambiar sus permisos.</ownersOnly>
  </sharing>
  <operation>
    <view>Ver</view>
    <download>Descargar</download>
    <editing>Editar</editing>
    <notify>Avisar</notify>
    <dynamic>Mapa</dynamic>
    <featured>Destacar</featured>
  </operation>
  <reserved>
    <all>Todos</all>
    <intranet>Intranet</intranet>
    <guest>Usuarios identificados</guest>
  </reserved>
  <history>
    <versions>Versiones</versions>
    <version>Versión {0}</version>
    <current>Actual</current>
    <differences>Diferencias</differences>
    <from>De la versión</from>
    <to>A la versión</to>
    <compare>Comparar</compare>
    <same>Los dos documentos son iguales.</same>
    <onlyOne>Este registro solo tiene una versión por ahora.</onlyOne>
    <leftOut>Líneas adicionales que no se muestran: {0}.</leftOut>
    <restore>Restaurar</restore>
    <restoreLocal>Restaurar como propio</restoreLocal>
    <askRestore>¿Convertir la versión {0} en la actual? La versión presente queda en el historial.</askRestore>
    <aboutDeleted>Un registro eliminado puede restaurarse con sus permisos, categorías y archivos.</aboutDeleted>
    <noneDeleted>No hay registros eliminados que mostrar</noneDeleted>
  </history>
  <fileChange>
    <added>Archivo añadido: {0}</added>
    <removed>Archivo quitado: {0}</removed>
  </fileChange>
  <bulk>
    <none>No hay nada seleccionado</none>
    <how>Marque registros en su lista o en los resultados de una búsqueda y expórtelos, compártalos o elimínelos juntos.</how>
    <clear>Vaciar la selección</clear>
    <drop>Quitar de la selección</drop>
    <actions>Para todos ellos</actions>
    <export>Exportar</export>
    <include>Incluir</include>
    <download>Descargar como MEF</download>
    <mode>Qué hacer</mode>
    <owner>Propietario</owner>
    <giveTo>Entregar los registros a</giveTo>
    <apply>Aplicar</apply>
    <askApply>¿Aplicar este cambio a la selección ({0})?</askApply>
    <delete>Eliminar los registros seleccionados</delete>
    <askDelete>¿Eliminar {0}? Los registros eliminados pueden restaurarse.</askDelete>
    <skipped>Registros sin cambios porque no tiene permiso: {0}.</skipped>
  </bulk>
  <mode>
    <add>Añadir lo marcado</add>
    <remove>Quitar lo marcado</remove>
    <replace>Dejar exactamente lo marcado</replace>
  </mode>
  <mefFormat>
    <full>Los registros con todos sus archivos</full>
    <partial>Los registros con sus archivos públicos</partial>
    <simple>Solo los registros</simple>
  </mefFormat>
  <done>
    <unchanged>No hubo cambios, así que no se creó una versión nueva.</unchanged>
    <fitted>Se guardaron sus cambios. Algunos valores se ajustaron a lo que admite la norma; revíselos.</fitted>
    <trimmed>Se guardaron sus cambios. Algunos detalles que el formulario no muestra, como un enlace o una traducción, se quitaron con un valor que cambió o eliminó. El historial los conserva.</trimmed>
    <recordCreated>Se creó el registro. Aún no es público.</recordCreated>
    <recordDeleted>Se eliminó el registro.</recordDeleted>
    <recordRestored>Se restauró el registro.</recordRestored>
    <versionRestored>Se restauró la versión {0} como versión nueva.</versionRestored>
    <templatesLoaded>Plantillas añadidas: {0}.</templatesLoaded>
    <filesAdded>Archivos añadidos: {0}.</filesAdded>
    <fileRemoved>Se quitó el archivo.</fileRemoved>
    <thumbnailSet>Se guardó la miniatura.</thumbnailSet>
    <thumbnailRemoved>Se quitó la miniatura.</thumbnailRemoved>
    <recordsChanged>Registros modificados: {0}.</recordsChanged>
    <recordsDeleted>Registros eliminados: {0}.</recordsDeleted>
  </done>
  <errors>
    <marked-fields>No se guardó nada. Corrija los campos señalados y guarde de nuevo.</marked-fields>
    <file-taken>El registro ya tiene un archivo con ese nombre. Marque la casilla para reemplazarlo y envíelo de nuevo.</file-taken>
    <selection-changed>No se hizo nada porque la selección ha cambiado. Revísela e inténtelo de nuevo.</selection-changed>
  </errors>
</strings>
