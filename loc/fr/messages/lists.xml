<?xml version="1.0" encoding="UTF-8"?>
<phrases>
  <cause of="An Administrator has suspended the harvests of this site">un Administrateur a suspendu le moissonnage de ce site</cause>
  <cause of="You have no registered site">vous n’avez aucun site inscrit</cause>
  <cause of="The site's account has been removed; give its node another owner, or remove it">le compte du site a été supprimé ; donnez un autre propriétaire à sa source, ou supprimez-la</cause>
  <cause of="the documents of a harvest list are stored as they are">les documents d’une liste de moissonnage sont enregistrés tels quels</cause>
  <cause of='the packageId is "{identifier}", but the list says {name}'>le packageId est « {identifier} », mais la liste indique {name}</cause>
  <cause of="connectToMetacat is false">d’après les paramètres, les documents sont seulement récupérés et vérifiés</cause>
  <cause of="It was stopped">le moissonnage a été arrêté</cause>
  <cause of="It was interrupted">le moissonnage a été interrompu</cause>
  <cause of="Sites due: {count}">sites à moissonner : {count}</cause>
  <cause of="Sites harvested: {count}">sites moissonnés : {count}</cause>
  <cause of="the root element is {word}, so this is not EML">l’élément racine est {word} ; ce n’est donc pas de l’EML</cause>
  <cause of="the root element has no namespace to name its version of EML">l’élément racine n’a pas d’espace de noms qui indique sa version d’EML</cause>
  <cause of="not validated: no XSD is installed for this version of EML">document non validé : aucun XSD n’est installé pour cette version d’EML</cause>
  <cause of="the root element is {word}, and not harvestList in the namespace {address}">l’élément racine est {word}, et non harvestList dans l’espace de noms {address}</cause>
  <cause of="the list holds no document">la liste ne contient aucun document</cause>
  <cause of="{word} must be in no namespace; only the root has one">{word} ne doit être dans aucun espace de noms ; seule la racine en a un</cause>
  <cause of="{name} has no documentType">{name} n’a pas de documentType</cause>
  <cause of="{name} cannot be fetched: its documentURL is no http or https address">le document {name} ne peut pas être récupéré : son documentURL n’est pas une adresse http ou https</cause>
  <cause of="{name} is listed more than once; {document} is taken">{name} figure plusieurs fois dans la liste ; c’est {document} qui est retenu</cause>
  <cause of="row {n}: {cause}">ligne {n} : {cause}</cause>
  <cause of="{name} is not an ordinary file">{name} n’est pas un fichier ordinaire</cause>
  <reason of="is no http or https address">n’est pas une adresse http ou https</reason>
  <reason of="is that of an earlier row; the higher revision will be harvested">est celle d’une ligne précédente ; la révision la plus élevée sera moissonnée</reason>
  <reason of="must not hold a user name or password">ne doit contenir ni nom d’utilisateur ni mot de passe</reason>
  <reason of="must hold from 1 to {count} addresses">doit contenir de 1 à {count} adresses</reason>
</phrases>
