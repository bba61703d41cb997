<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <done>
    <siteSaved>Su sitio está registrado con estos datos.</siteSaved>
    <siteUnregistered>Su sitio ya no se recolecta. Sus registros siguen en el catálogo.</siteUnregistered>
  </done>
  <harvestlist>
    <site>
      <title>Mi sitio de recolección</title>
      <about>Publique en la web una lista de sus documentos EML y el catálogo recogerá por sí solo los nuevos y sus revisiones.</about>
      <registration>Registro</registration>
      <url>URL de la lista de recolección</url>
      <urlHelp>Una dirección pública que empiece por http:// o https://.</urlHelp>
      <email>Direcciones de correo para los informes</email>
      <emailHelp>Sepárelas con comas o con punto y coma.</emailHelp>
      <every>Recolectar cada</every>
      <everyHelp>De 1 a 99.</everyHelp>
      <unit>Unidad</unit>
      <register>Registrar</register>
      <unregister>Dar de baja</unregister>
      <unregisterQuestion>¿Dejar de recolectar este sitio? Sus registros seguirán en el catálogo.</unregisterQuestion>
      <state>Estado</state>
      <first>¿Aún no tiene lista? Créela en el editor, súbala a su servidor web y registre aquí su dirección.</first>
      <records>Registros</records>
      <dateLastHarvest>Última recolección</dateLastHarvest>
      <dateNextHarvest>Prevista desde</dateNextHarvest>
      <nextPass>Próxima ronda</nextPass>
      <run>Recolectar ahora</run>
      <reports>Informes</reports>
      <noReports>Tras cada recolección aparece aquí un informe.</noReports>
      <older>Mostrar informes anteriores</older>
    </site>
    <units>
      <days>días</days>
      <weeks>semanas</weeks>
      <months>meses</months>
    </units>
    <states>
      <active>Registrado</active>
      <running>Recolectando</running>
      <suspended>Suspendido por un administrador</suspended>
      <unregistered>Sin registrar</unregistered>
    </states>
    <sections>
      <inserted>Insertados</inserted>
      <updated>Actualizados</updated>
      <notAccessible>Inaccesibles</notAccessible>
      <notUploaded>Rechazados</notUploaded>
      <alreadyPresent>Ya presentes</alreadyPresent>
    </sections>
    <report>
      <title>Informe del {0}</title>
      <date>Fecha</date>
      <site>Sitio</site>
      <pass>Ronda por todos los sitios</pass>
      <result>Resultado</result>
      <noErrors>Sin errores</noErrors>
      <error>{0} error</error>
      <errors>{0} errores</errors>
      <warning>{0} aviso</warning>
      <warnings>{0} avisos</warnings>
      <notMailed>No se pudo enviar este informe por correo.</notMailed>
      <attention>Requiere atención</attention>
      <log>Bitácora</log>
      <status>Estado</status>
      <operation>Operación</operation>
      <message>Mensaje</message>
      <xml>El informe completo en XML</xml>
    </report>
    <codes>
      <GetHarvestListError>No se pudo descargar la lista.</GetHarvestListError>
      <ValidateHarvestListError>La lista no es válida.</ValidateHarvestListError>
      <HarvestListWarning>La lista se aceptó, pero conviene revisarla.</HarvestListWarning>
      <GetDocError>No se pudo descargar un documento.</GetDocError>
      <InsertDocError>Se rechazó un documento nuevo.</InsertDocError>
      <UpdateDocError>Se rechazó una revisión nueva.</UpdateDocError>
      <DocWarning>Se aceptó un documento, pero conviene revisarlo.</DocWarning>
      <HarvestError>La recolección no llegó a su fin.</HarvestError>
    </codes>
    <fields>
      <scope>Ámbito</scope>
      <identifier>Identificador</identifier>
      <revision>Revisión</revision>
      <documentType>Tipo de documento</documentType>
      <documentURL>URL del documento</documentURL>
    </fields>
    <editor>
      <title>Editor de listas</title>
      <about>Una fila por documento EML. Aumente la revisión de una fila para que su documento se recolecte de nuevo.</about>
      <needsScript>El editor necesita JavaScript.</needsScript>
      <file>Archivo</file>
      <row>Fila</row>
      <new>Nuevo</new>
      <open>Abrir</open>
      <validate>Validar</validate>
      <save>Guardar</save>
      <cut>Cortar</cut>
      <copy>Copiar</copy>
      <paste>Pegar</paste>
      <pasteDefaults>Pegar valores predeterminados</pasteDefaults>
      <keys>Estos botones actúan sobre la fila seleccionada. Las flechas arriba y abajo cambian de fila, Intro pasa a la siguiente y Ctrl+S guarda. Las filas copiadas de una hoja de cálculo se pueden pegar en cualquier campo. Las filas vacías no se guardan.</keys>
    </editor>
    <says>
      <row>Fila {0}</row>
      <line>Línea {0} del archivo</line>
      <missing>el campo {0} está vacío.</missing>
      <number>el campo {0} debe ser un número entero.</number>
      <address>el campo {0} debe ser una dirección http:// o https:// completa.</address>
      <repeated>una fila anterior tiene el mismo ámbito e identificador. Se recolectará la revisión más alta.</repeated>
      <nothing>Una lista necesita al menos un documento.</nothing>
      <more>Y {0} más.</more>
      <valid>La lista es válida. Documentos: {0}.</valid>
      <invalid>La lista no es válida.</invalid>
      <notSaved>La lista no se guardó. Corrija antes lo siguiente:</notSaved>
      <saved>Se guardó {0}. Documentos: {1}.</saved>
      <opened>Se abrió {0}. Documentos: {1}.</opened>
      <faulty>Se abrió {0}, que no es una lista válida. Documentos: {1}.</faulty>
      <pasted>Filas pegadas: {0}.</pasted>
      <discard>¿Descartar los cambios sin guardar?</discard>
      <overwrite>{0} contiene algo distinto de lo que abrió. ¿Reemplazarlo?</overwrite>
      <failed>No se pudo hacer. La tabla sigue igual.</failed>
    </says>
  </harvestlist>
</strings>
