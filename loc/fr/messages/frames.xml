<?xml version="1.0" encoding="UTF-8"?>
<phrases>
  <cause of="{name}: {cause}">{name} : {cause}</cause>
  <cause of="{cause}: {value}">{cause} : {value}</cause>
  <cause of="{cause}; {cause2}">{cause} ; {cause2}</cause>
  <cause of='{word} "{value}" {reason}'>{word} : la valeur « {value} » {reason}</cause>
  <cause of="{word} {reason}">{word} : la valeur {reason}</cause>
  <cause of="{name}, line {n}: {cause}">{name}, ligne {n} : {cause}</cause>
  <cause of="line {n}: {cause}">ligne {n} : {cause}</cause>
  <cause of="{cause} (and {count} more)">{cause} (et {count} de plus)</cause>
  <cause of="and {count} more">et {count} de plus</cause>
  <cause of="{word} is missing">il manque {word}</cause>
  <cause of="{word} is empty">{word} est vide</cause>
  <term of="Administrator">Administrateur</term>
  <term of="UserAdmin">Gestionnaire d’utilisateurs</term>
  <term of="Reviewer">Relecteur</term>
  <term of="Editor">Rédacteur</term>
  <term of="RegisteredUser">Utilisateur inscrit</term>
  <term of="Guest">Invité</term>
  <term of="west">ouest</term>
  <term of="south">sud</term>
  <term of="east">est</term>
  <term of="north">nord</term>
</phrases>
