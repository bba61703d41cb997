<?xml version="1.0" encoding="UTF-8"?>
<phrases>
  <cause of="{name}: {cause}">{name}: {cause}</cause>
  <cause of="{cause}: {value}">{cause}: {value}</cause>
  <cause of="{cause}; {cause2}">{cause}; {cause2}</cause>
  <cause of='{word} "{value}" {reason}'>{word}: de waarde ‘{value}’ {reason}</cause>
  <cause of="{word} {reason}">{word}: de waarde {reason}</cause>
  <cause of="{name}, line {n}: {cause}">{name}, regel {n}: {cause}</cause>
  <cause of="line {n}: {cause}">regel {n}: {cause}</cause>
  <cause of="{cause} (and {count} more)">{cause} (en nog {count})</cause>
  <cause of="and {count} more">en nog {count}</cause>
  <cause of="{word} is missing">{word} ontbreekt</cause>
  <cause of="{word} is empty">{word} is leeg</cause>
  <term of="Administrator">Beheerder</term>
  <term of="UserAdmin">Gebruikersbeheerder</term>
  <term of="Reviewer">Beoordelaar</term>
  <term of="Editor">Redacteur</term>
  <term of="RegisteredUser">Geregistreerde gebruiker</term>
  <term of="Guest">Gast</term>
  <term of="west">west</term>
  <term of="south">zuid</term>
  <term of="east">oost</term>
  <term of="north">noord</term>
</phrases>
