<?xml version="1.0" encoding="UTF-8"?>
<!-- What is said of harvest lists and their documents. -->
<phrases>
  <cause of="An Administrator has suspended the harvests of this site"/>
  <cause of="You have no registered site"/>
  <cause of="The site's account has been removed; give its node another owner, or remove it"/>
  <cause of="the documents of a harvest list are stored as they are"/>
  <cause of='the packageId is "{identifier}", but the list says {name}'/>
  <cause of="connectToMetacat is false">the settings say that documents are only fetched and checked</cause>
  <cause of="It was stopped"/>
  <cause of="It was interrupted"/>
  <cause of="Sites due: {count}"/>
  <cause of="Sites harvested: {count}"/>
  <cause of="the root element is {word}, so this is not EML"/>
  <cause of="the root element has no namespace to name its version of EML"/>
  <cause of="not validated: no XSD is installed for this version of EML"/>
  <cause of="the root element is {word}, and not harvestList in the namespace {address}"/>
  <cause of="the list holds no document"/>
  <cause of="{word} must be in no namespace; only the root has one"/>
  <cause of="{name} has no documentType"/>
  <cause of="{name} cannot be fetched: its documentURL is no http or https address"/>
  <cause of="{name} is listed more than once; {document} is taken"/>
  <cause of="row {n}: {cause}"/>
  <cause of="{name} is not an ordinary file"/>
  <reason of="is no http or https address"/>
  <reason of="is that of an earlier row; the higher revision will be harvested"/>
  <reason of="must not hold a user name or password"/>
  <reason of="must hold from 1 to {count} addresses"/>
</phrases>
