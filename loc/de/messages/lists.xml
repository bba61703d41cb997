<?xml version="1.0" encoding="UTF-8"?>
<phrases>
  <cause of="An Administrator has suspended the harvests of this site">Ein Administrator hat die Ernten dieses Standorts ausgesetzt</cause>
  <cause of="You have no registered site">Sie haben keinen angemeldeten Standort</cause>
  <cause of="The site's account has been removed; give its node another owner, or remove it">Das Konto des Standorts wurde entfernt; geben Sie seiner Quelle einen anderen Eigentümer oder entfernen Sie sie</cause>
  <cause of="the documents of a harvest list are stored as they are">Die Dokumente einer Harvesting-Liste werden unverändert gespeichert</cause>
  <cause of='the packageId is "{identifier}", but the list says {name}'>Die packageId ist „{identifier}“, aber die Liste nennt {name}</cause>
  <cause of="connectToMetacat is false">Laut den Einstellungen werden Dokumente nur geholt und geprüft</cause>
  <cause of="It was stopped">Die Ernte wurde angehalten</cause>
  <cause of="It was interrupted">Die Ernte wurde unterbrochen</cause>
  <cause of="Sites due: {count}">Fällige Standorte: {count}</cause>
  <cause of="Sites harvested: {count}">Geerntete Standorte: {count}</cause>
  <cause of="the root element is {word}, so this is not EML">Das Wurzelelement ist {word}, also ist dies kein EML</cause>
  <cause of="the root element has no namespace to name its version of EML">Das Wurzelelement hat keinen Namensraum, der die EML-Version angibt</cause>
  <cause of="not validated: no XSD is installed for this version of EML">Nicht geprüft: Für diese EML-Version ist kein XSD installiert</cause>
  <cause of="the root element is {word}, and not harvestList in the namespace {address}">Das Wurzelelement ist {word} und nicht harvestList im Namensraum {address}</cause>
  <cause of="the list holds no document">Die Liste enthält kein Dokument</cause>
  <cause of="{word} must be in no namespace; only the root has one">{word} darf in keinem Namensraum stehen; nur das Wurzelelement hat einen</cause>
  <cause of="{name} has no documentType">{name} hat keinen documentType</cause>
  <cause of="{name} cannot be fetched: its documentURL is no http or https address">{name} ist nicht abrufbar: Die documentURL ist keine http- oder https-Adresse</cause>
  <cause of="{name} is listed more than once; {document} is taken">{name} steht mehrfach in der Liste; verwendet wird {document}</cause>
  <cause of="row {n}: {cause}">Zeile {n}: {cause}</cause>
  <cause of="{name} is not an ordinary file">{name} ist keine gewöhnliche Datei</cause>
  <reason of="is no http or https address">ist keine http- oder https-Adresse</reason>
  <reason of="is that of an earlier row; the higher revision will be harvested">steht schon in einer früheren Zeile; die höhere Revision wird geerntet</reason>
  <reason of="must not hold a user name or password">darf weder Benutzernamen noch Passwort enthalten</reason>
  <reason of="must hold from 1 to {count} addresses">muss 1 bis {count} Adressen enthalten</reason>
</phrases>
