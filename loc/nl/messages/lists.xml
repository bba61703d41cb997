<?xml version="1.0" encoding="UTF-8"?>
<phrases>
  <cause of="An Administrator has suspended the harvests of this site">een Beheerder heeft het harvesten van deze site opgeschort</cause>
  <cause of="You have no registered site">u hebt geen aangemelde site</cause>
  <cause of="The site's account has been removed; give its node another owner, or remove it">het account van de site is verwijderd; geef de bijbehorende bron een andere eigenaar of verwijder die bron</cause>
  <cause of="the documents of a harvest list are stored as they are">de documenten van een harvestlijst worden ongewijzigd opgeslagen</cause>
  <cause of='the packageId is "{identifier}", but the list says {name}'>de packageId is ‘{identifier}’, maar de lijst vermeldt {name}</cause>
  <cause of="connectToMetacat is false">volgens de instellingen worden documenten alleen opgehaald en gecontroleerd</cause>
  <cause of="It was stopped">de harvest is gestopt</cause>
  <cause of="It was interrupted">de harvest is onderbroken</cause>
  <cause of="Sites due: {count}">sites aan de beurt: {count}</cause>
  <cause of="Sites harvested: {count}">geharveste sites: {count}</cause>
  <cause of="the root element is {word}, so this is not EML">het rootelement is {word}, dus dit is geen EML</cause>
  <cause of="the root element has no namespace to name its version of EML">het rootelement heeft geen naamruimte die de EML-versie aangeeft</cause>
  <cause of="not validated: no XSD is installed for this version of EML">niet gevalideerd: voor deze EML-versie is geen XSD geïnstalleerd</cause>
  <cause of="the root element is {word}, and not harvestList in the namespace {address}">het rootelement is {word}, en niet harvestList in de naamruimte {address}</cause>
  <cause of="the list holds no document">de lijst bevat geen document</cause>
  <cause of="{word} must be in no namespace; only the root has one">{word} mag niet in een naamruimte staan; alleen het rootelement heeft er een</cause>
  <cause of="{name} has no documentType">{name} heeft geen documentType</cause>
  <cause of="{name} cannot be fetched: its documentURL is no http or https address">{name} kan niet worden opgehaald: de documentURL is geen http- of https-adres</cause>
  <cause of="{name} is listed more than once; {document} is taken">{name} staat meer dan eens in de lijst; {document} wordt gebruikt</cause>
  <cause of="row {n}: {cause}">rij {n}: {cause}</cause>
  <cause of="{name} is not an ordinary file">{name} is geen gewoon bestand</cause>
  <reason of="is no http or https address">is geen http- of https-adres</reason>
  <reason of="is that of an earlier row; the higher revision will be harvested">staat al in een eerdere rij; de hoogste revisie wordt geharvest</reason>
  <reason of="must not hold a user name or password">mag geen gebruikersnaam of wachtwoord bevatten</reason>
  <reason of="must hold from 1 to {count} addresses">moet 1 tot en met {count} adressen bevatten</reason>
</phrases>
