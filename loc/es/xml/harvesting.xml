<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <harvesting>
    <add>Añadir una fuente</add>
    <none>Aún no hay fuentes</none>
    <source>Fuente</source>
    <all>Marcar todas</all>
    <chosen>Con las marcadas:</chosen>
    <lastRun>Última ejecución</lastRun>
    <schedule>Programación</schedule>
    <active>Activa</active>
    <inactive>Inactiva</inactive>
    <run>Ejecutar</run>
    <dryRun>Simulación</dryRun>
    <dryRunHelp>Una simulación no cambia nada. Muestra lo que haría una ejecución real.</dryRunHelp>
    <stop>Detener</stop>
    <activate>Activar</activate>
    <deactivate>Desactivar</deactivate>
    <refresh>Actualizar</refresh>
    <never>Aún sin ejecutar</never>
    <neverHelp>Ejecútela ahora, o actívela para que siga su programación.</neverHelp>
    <utc>{0} UTC</utc>
    <progress>{0} hasta ahora</progress>
    <progressOf>{0} de {1}</progressOf>
    <failed>La ejecución falló.</failed>
    <attention>Fuentes que requieren atención</attention>
    <removeChosen>¿Eliminar las fuentes marcadas, con todos sus registros e informes?</removeChosen>
    <removeOne>¿Eliminar «{0}», con sus informes y sus registros ({1})?</removeOne>
    <held>Eliminaciones pendientes: {0}</held>
    <heldHelp>La fuente ya no lista estos registros, pero puede ser un fallo suyo. Se conservan hasta que confirme.</heldHelp>
    <heldList>Qué registros</heldList>
    <confirm>Confirmar las eliminaciones</confirm>
    <confirmQuestion>¿Eliminar estos registros ({0})? Podrán restaurarse.</confirmQuestion>
    <report>Informe de la ejecución</report>
    <chart>Registros por ejecución</chart>
    <runs>Ejecuciones anteriores</runs>
    <began>Inicio</began>
    <result>Resultado</result>
    <csv>Descargar en CSV</csv>
    <removedRecords>Registros eliminados</removedRecords>
    <noneRemoved>Esta fuente no tiene registros eliminados.</noneRemoved>
    <local>Restaurar como registros propios</local>
    <localHelp>Si no, vuelven a la fuente y dependen otra vez de ella.</localHelp>
    <restoreChosen>Restaurar los marcados</restoreChosen>
    <restoreAll>Restaurar todos</restoreAll>
  </harvesting>
  <status>
    <queued>En espera</queued>
    <running>En curso</running>
    <ok>Correcta</ok>
    <partial>Parcial</partial>
    <held>Por confirmar</held>
    <failed>Fallida</failed>
    <stopped>Detenida</stopped>
    <interrupted>Interrumpida</interrupted>
  </status>
  <outcome>
    <total>Listados</total>
    <added>Añadidos</added>
    <updated>Actualizados</updated>
    <unchanged>Sin cambios</unchanged>
    <removed>Eliminados</removed>
    <failures>Fallos</failures>
    <unknownSchema>Norma desconocida</unknownSchema>
    <unretrievable>No obtenidos</unretrievable>
    <badFormat>Ilegibles</badFormat>
    <doesNotValidate>No válidos</doesNotValidate>
    <duplicate>Duplicados</duplicate>
    <skipped>Omitidos</skipped>
    <held>Retenidos</held>
    <warning>Aviso</warning>
  </outcome>
  <done>
    <activated>Fuentes activadas: {0}.</activated>
    <deactivated>Fuentes desactivadas: {0}.</deactivated>
    <started>Ejecuciones iniciadas: {0}.</started>
    <stopped>Ejecuciones detenidas: {0}.</stopped>
    <sourcesRemoved>Fuentes eliminadas: {0}.</sourcesRemoved>
    <confirmed>Registros eliminados: {0}.</confirmed>
    <restored>Registros restaurados: {0}.</restored>
    <notRestored>Se restauraron todos salvo estos ({0}). Restaure uno solo para saber por qué.</notRestored>
    <noneChosen>Marque antes al menos una fuente.</noneChosen>
  </done>
</strings>
