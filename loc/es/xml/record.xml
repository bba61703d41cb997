<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <record>
    <views>Vistas del registro</views>
    <overview>Resumen</overview>
    <full>Registro completo</full>
    <template>Plantilla</template>
    <harvested>Recolectado</harvested>
    <export>Descargar el registro</export>
    <asStored>XML, tal como se guarda</asStored>
    <mef>MEF, con sus archivos</mef>
    <files>Archivos</files>
    <privileges>Permisos</privileges>
    <history>Historial</history>
    <abstract>Descripción</abstract>
    <noAbstract>El registro no tiene descripción.</noAbstract>
    <access>Datos y enlaces</access>
    <locked>Requiere permiso de descarga</locked>
    <allFiles>Descargar todo en ZIP</allFiles>
    <rights>Licencia y condiciones</rights>
    <lineage>Linaje</lineage>
    <details>Detalles</details>
    <contacts>Contactos</contacts>
    <related>Registros relacionados</related>
    <seeAll>Ver los {0}</seeAll>
    <extent>Dónde y cuándo</extent>
    <sides>O {0}, S {1}, E {2}, N {3}</sides>
    <since>Desde {0}</since>
    <until>Hasta {0}</until>
    <preview>Vista previa</preview>
    <about>Acerca de este registro</about>
    <rate>Valorar este registro</rate>
    <give>Dar {0} de 5</give>
    <comment>Enviar un comentario sobre este registro</comment>
    <more>Mostrar {0} más</more>
  </record>
  <facts>
    <box>Extensión</box>
    <period>Periodo</period>
    <created>Creación</created>
    <published>Publicación</published>
    <revised>Revisión</revised>
    <alternate>Otro título</alternate>
    <topic>Tema</topic>
    <category>Categoría</category>
    <format>Formato</format>
    <language>Idioma</language>
    <crs>Sistema de referencia</crs>
    <scale>Escala</scale>
    <service>Tipo de servicio</service>
    <resourceId>Identificador de los datos</resourceId>
    <uuid>Identificador</uuid>
    <standard>Norma</standard>
    <source>Fuente</source>
    <updated>Actualizado</updated>
    <popularity>Visitas</popularity>
  </facts>
  <kin>
    <parent>Forma parte de</parent>
    <parentUuid>Sus partes</parentUuid>
    <served>Datos que sirve</served>
    <operatesOn>Servicios que lo ofrecen</operatesOn>
    <linked>Véase también</linked>
  </kin>
  <science>
    <places>Lugares</places>
    <taxa>Taxones</taxa>
    <methods>Métodos</methods>
    <sampling>Muestreo</sampling>
    <quality>Control de calidad</quality>
    <project>Proyecto</project>
    <tables>Tablas de datos</tables>
    <name>Nombre</name>
    <meaning>Significado</meaning>
    <unit>Unidad o tipo</unit>
    <row>{0} fila</row>
    <rows>{0} filas</rows>
    <column>{0} columna</column>
    <columns>{0} columnas</columns>
  </science>
  <done>
    <rated>Gracias por su valoración.</rated>
  </done>
</strings>
