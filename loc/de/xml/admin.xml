<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <menu>
    <home>Übersicht</home>
    <harvesting>Harvesting</harvesting>
    <repositories>Fernsuche</repositories>
    <users>Benutzer</users>
    <groups>Gruppen</groups>
    <categories>Kategorien</categories>
    <ownership>Eigentümer</ownership>
    <settings>Einstellungen</settings>
  </menu>
  <about>
    <harvesting>Datensätze aus anderen Katalogen und Ordnern übernehmen und aktuell halten.</harvesting>
    <users>Wer sich anmelden und was er tun darf.</users>
    <groups>Teams, die Datensätze und Rechte besitzen.</groups>
    <categories>Die Rubriken, in denen Besucher stöbern.</categories>
    <ownership>Datensätze an eine andere Person übergeben, etwa wenn jemand ausscheidet.</ownership>
    <settings>Name und Logo, E-Mail, Protokolle und Anmeldung.</settings>
    <repositories>Z39.50- und CSW-Kataloge, die direkt durchsucht werden, ohne Kopie ihrer Datensätze.</repositories>
  </about>
  <first>
    <title>Ihr Katalog ist noch leer</title>
    <name>Geben Sie dem Katalog Namen, öffentliche Adresse und Logo.</name>
    <fill>Holen Sie Datensätze: aus einem anderen Katalog, aus eigenen Dateien oder als Beispiele.</fill>
    <samples>Beispiele laden</samples>
    <people>Legen Sie Konten für Ihr Team an.</people>
    <import>Dateien importieren</import>
  </first>
  <admin>
    <records>Datensätze</records>
    <addUser>Benutzer anlegen</addUser>
    <addGroup>Gruppe anlegen</addGroup>
    <addCategory>Kategorie anlegen</addCategory>
    <name>Name</name>
    <nameHelp>So kennen es Skripte und andere Kataloge.</nameHelp>
    <labels>Bezeichnungen</labels>
    <labelsHelp>Das sehen Besucher. Bleibt eine leer, gilt der Name.</labelsHelp>
    <description>Beschreibung</description>
    <email>E-Mail</email>
    <emailHelp>Erhält die Hinweise auf Downloads.</emailHelp>
    <members>Mitglieder</members>
    <reserved>Eingebaut</reserved>
    <removeGroup>Die Gruppe „{0}“ samt ihren Rechten entfernen? Benutzer und Datensätze bleiben.</removeGroup>
    <removeCategory>Die Kategorie „{0}“ entfernen? Ihre Datensätze bleiben.</removeCategory>
  </admin>
  <transfer>
    <owner>Bisheriger Eigentümer</owner>
    <source>Datensätze in der Gruppe</source>
    <sourceHelp>Die Rechte der Gruppe gehen mit über. Was öffentlich ist, bleibt es.</sourceHelp>
    <target>Neue Gruppe und neuer Eigentümer</target>
    <do>Übertragen</do>
    <question>Diese Datensätze von {0} übertragen?</question>
    <noOwners>Niemand besitzt Datensätze, die Sie übertragen könnten.</noOwners>
    <noTargets>Nötig sind eine Ausgangsgruppe und ein Bearbeiter in einer Ihrer Gruppen.</noTargets>
    <public>Jede Gruppe: die öffentlichen Datensätze</public>
  </transfer>
  <done>
    <transferred>Übertragene Datensätze: {0}.</transferred>
    <samples>Hinzugefügte Beispiele: {0}.</samples>
  </done>
  <repository>
    <add>Katalog hinzufügen</add>
    <none>Noch ist kein Katalog eingetragen.</none>
    <url>Adresse</url>
    <urlHelp>z3950://host:port/datenbank oder die Adresse eines CSW.</urlHelp>
    <remove>„{0}“ von der Liste nehmen?</remove>
  </repository>
</strings>
