<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <profile>
    <Guest>Gast</Guest>
    <RegisteredUser>Registrierter Benutzer</RegisteredUser>
    <Editor>Bearbeiter</Editor>
    <Reviewer>Prüfer</Reviewer>
    <UserAdmin>Benutzerverwalter</UserAdmin>
    <Administrator>Administrator</Administrator>
  </profile>
  <detail>
    <name>Vorname</name>
    <surname>Nachname</surname>
    <email>E-Mail</email>
    <organisation>Organisation</organisation>
    <kind>Art der Organisation</kind>
    <address>Anschrift</address>
    <zip>Postleitzahl</zip>
    <city>Ort</city>
    <state>Region</state>
    <country>Land</country>
  </detail>
  <user>
    <find>Benutzer finden</find>
    <none>Kein Benutzer passt.</none>
    <access>Zugang</access>
    <profile>Profil</profile>
    <profileHelp>Bearbeiter schreiben Datensätze, Prüfer veröffentlichen sie, Benutzerverwalter betreuen die Mitglieder ihrer Gruppen.</profileHelp>
    <details>Angaben</details>
    <oldPassword>Bisheriges Passwort</oldPassword>
    <newPassword>Neues Passwort</newPassword>
    <passwordAgain>Wiederholung</passwordAgain>
    <keepPassword>Leer lassen, um das Passwort zu behalten.</keepPassword>
    <changePassword>Passwort ändern</changePassword>
    <external>Dieses Konto meldet sich über {0} an und hat hier kein Passwort.</external>
    <remove>Den Benutzer „{0}“ entfernen? Die Datensätze gehen an einen Administrator.</remove>
  </user>
  <token>
    <title>API-Token</title>
    <about>Mit einem Token handelt ein Skript in Ihrem Namen, ohne Ihr Passwort.</about>
    <purpose>Zweck</purpose>
    <days>Gültigkeit in Tagen</days>
    <daysHelp>Leer: unbegrenzt.</daysHelp>
    <create>Token erstellen</create>
    <copy>Kopieren Sie Ihr Token jetzt. Es wird nicht wieder angezeigt.</copy>
    <made>Erstellt am {0}</made>
    <expires>gültig bis {0}</expires>
    <used>zuletzt benutzt am {0}</used>
    <revoke>Widerrufen</revoke>
    <revokeQuestion>„{0}“ widerrufen? Skripte, die es nutzen, funktionieren dann nicht mehr.</revokeQuestion>
  </token>
  <done>
    <password>Ihr Passwort wurde geändert.</password>
    <revoked>Das Token wurde widerrufen.</revoked>
    <userRemoved>Der Benutzer wurde entfernt. Übergebene Datensätze: {0}.</userRemoved>
  </done>
</strings>
