<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <menu>
    <home>Overzicht</home>
    <harvesting>Harvesten</harvesting>
    <repositories>Extern zoeken</repositories>
    <users>Gebruikers</users>
    <groups>Groepen</groups>
    <categories>Categorieën</categories>
    <ownership>Eigenaarschap</ownership>
    <settings>Instellingen</settings>
  </menu>
  <about>
    <harvesting>Neem records over uit andere catalogi en mappen, en houd ze actueel.</harvesting>
    <users>Wie mag inloggen, en met welke rechten.</users>
    <groups>Teams die records en rechten hebben.</groups>
    <categories>De rubrieken waarin bezoekers bladeren.</categories>
    <ownership>Draag records over aan een ander, bijvoorbeeld als iemand vertrekt.</ownership>
    <settings>Naam en logo, e-mail, protocollen en inloggen.</settings>
    <repositories>Z39.50- en CSW-catalogi die live worden doorzocht, zonder hun records te kopiëren.</repositories>
  </about>
  <first>
    <title>Uw catalogus is nog leeg</title>
    <name>Geef de site een naam, een openbaar adres en een logo.</name>
    <fill>Haal records binnen: harvest een catalogus, importeer eigen bestanden of probeer de voorbeelden.</fill>
    <samples>Voorbeelden laden</samples>
    <people>Geef uw collega’s een eigen account.</people>
    <import>Bestanden importeren</import>
  </first>
  <admin>
    <records>Records</records>
    <addUser>Gebruiker toevoegen</addUser>
    <addGroup>Groep toevoegen</addGroup>
    <addCategory>Categorie toevoegen</addCategory>
    <name>Naam</name>
    <nameHelp>Zo kennen scripts en andere catalogi het.</nameHelp>
    <labels>Labels</labels>
    <labelsHelp>Wat bezoekers zien. Een leeg label krijgt de naam.</labelsHelp>
    <description>Omschrijving</description>
    <email>E-mail</email>
    <emailHelp>Ontvangt de meldingen van downloads.</emailHelp>
    <members>Leden</members>
    <reserved>Ingebouwd</reserved>
    <removeGroup>De groep ‘{0}’ met haar rechten verwijderen? Gebruikers en records blijven.</removeGroup>
    <removeCategory>De categorie ‘{0}’ verwijderen? De records blijven.</removeCategory>
  </admin>
  <transfer>
    <owner>Huidige eigenaar</owner>
    <source>Records in de groep</source>
    <sourceHelp>De rechten van de groep gaan mee. Wat openbaar is, blijft dat.</sourceHelp>
    <target>Nieuwe groep en eigenaar</target>
    <do>Overdragen</do>
    <question>Deze records van {0} overdragen?</question>
    <noOwners>Niemand heeft records die u kunt overdragen.</noOwners>
    <noTargets>Er is een brongroep nodig, en een redacteur in een van uw groepen.</noTargets>
    <public>Elke groep: de openbare records</public>
  </transfer>
  <done>
    <transferred>Overgedragen records: {0}.</transferred>
    <samples>Toegevoegde voorbeelden: {0}.</samples>
  </done>
  <repository>
    <add>Catalogus toevoegen</add>
    <none>Er is nog geen catalogus.</none>
    <url>Adres</url>
    <urlHelp>z3950://host:poort/database, of het adres van een CSW.</urlHelp>
    <remove>‘{0}’ van de lijst halen?</remove>
  </repository>
</strings>
