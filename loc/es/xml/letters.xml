<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <sender>
    <name>Su nombre</name>
    <email>Su dirección de correo</email>
    <org>Organización</org>
  </sender>
  <feedback>
    <intro>Haga una pregunta o avísenos de algo que esté mal o que falte.</intro>
    <record>Sobre el registro:</record>
    <comments>Mensaje</comments>
    <send>Enviar</send>
    <closed>Este sitio no está configurado para recibir mensajes.</closed>
  </feedback>
  <download>
    <purpose>Para qué usará los datos</purpose>
    <told>Estos datos pueden enviarse a los responsables del recurso.</told>
    <accept>Aceptar y descargar</accept>
    <back>Volver al registro</back>
  </download>
  <done>
    <sent>Gracias. Su mensaje se ha enviado.</sent>
  </done>
</strings>
