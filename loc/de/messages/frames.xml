<?xml version="1.0" encoding="UTF-8"?>
<phrases>
  <cause of="{name}: {cause}">{name}: {cause}</cause>
  <cause of="{cause}: {value}">{cause}: {value}</cause>
  <cause of="{cause}; {cause2}">{cause}. {cause2}</cause>
  <cause of='{word} "{value}" {reason}'>{word}: Der Wert „{value}“ {reason}</cause>
  <cause of="{word} {reason}">{word}: Der Wert {reason}</cause>
  <cause of="{name}, line {n}: {cause}">{name}, Zeile {n}: {cause}</cause>
  <cause of="line {n}: {cause}">Zeile {n}: {cause}</cause>
  <cause of="{cause} (and {count} more)">{cause} (und {count} weitere)</cause>
  <cause of="and {count} more">Und {count} weitere</cause>
  <cause of="{word} is missing">{word} fehlt</cause>
  <cause of="{word} is empty">{word} ist leer</cause>
  <term of="Administrator">Administrator</term>
  <term of="UserAdmin">Benutzerverwalter</term>
  <term of="Reviewer">Prüfer</term>
  <term of="Editor">Bearbeiter</term>
  <term of="RegisteredUser">Registrierter Benutzer</term>
  <term of="Guest">Gast</term>
  <term of="west">West</term>
  <term of="south">Süd</term>
  <term of="east">Ost</term>
  <term of="north">Nord</term>
</phrases>
