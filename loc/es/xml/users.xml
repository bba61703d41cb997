<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <profile>
    <Guest>Invitado</Guest>
    <RegisteredUser>Usuario registrado</RegisteredUser>
    <Editor>Editor</Editor>
    <Reviewer>Revisor</Reviewer>
    <UserAdmin>Administrador de usuarios</UserAdmin>
    <Administrator>Administrador</Administrator>
  </profile>
  <detail>
    <name>Nombre</name>
    <surname>Apellidos</surname>
    <email>Correo electrónico</email>
    <organisation>Organización</organisation>
    <kind>Tipo de organización</kind>
    <address>Dirección</address>
    <zip>Código postal</zip>
    <city>Ciudad</city>
    <state>Región</state>
    <country>País</country>
  </detail>
  <user>
    <find>Buscar un usuario</find>
    <none>Ningún usuario coincide.</none>
    <access>Acceso</access>
    <profile>Perfil</profile>
    <profileHelp>Los editores escriben registros, los revisores los publican y los administradores de usuarios gestionan sus grupos.</profileHelp>
    <details>Datos personales</details>
    <oldPassword>Contraseña actual</oldPassword>
    <newPassword>Nueva contraseña</newPassword>
    <passwordAgain>Repítala</passwordAgain>
    <keepPassword>Deje ambos vacíos para conservar la contraseña.</keepPassword>
    <changePassword>Cambiar la contraseña</changePassword>
    <external>Esta cuenta entra mediante {0} y no tiene contraseña aquí.</external>
    <remove>¿Eliminar al usuario «{0}»? Sus registros pasan a un administrador.</remove>
  </user>
  <token>
    <title>Tokens de API</title>
    <about>Un token permite a un programa actuar en su nombre, sin su contraseña.</about>
    <purpose>Para qué es</purpose>
    <days>Días de validez</days>
    <daysHelp>Vacío: sin límite.</daysHelp>
    <create>Crear un token</create>
    <copy>Copie su token ahora. No volverá a mostrarse.</copy>
    <made>Creado el {0}</made>
    <expires>caduca el {0}</expires>
    <used>usado el {0}</used>
    <revoke>Revocar</revoke>
    <revokeQuestion>¿Revocar «{0}»? Los programas que lo usan dejarán de funcionar.</revokeQuestion>
  </token>
  <done>
    <password>Su contraseña se ha cambiado.</password>
    <revoked>El token se ha revocado.</revoked>
    <userRemoved>Usuario eliminado. Registros traspasados: {0}.</userRemoved>
  </done>
</strings>
