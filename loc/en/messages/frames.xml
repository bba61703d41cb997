<?xml version="1.0" encoding="UTF-8"?>
<!-- What joins other phrases, and the words that they share. -->
<phrases>
  <cause of="{name}: {cause}"/>
  <cause of="{cause}: {value}"/>
  <cause of="{cause}; {cause2}"/>
  <cause of='{word} "{value}" {reason}'/>
  <cause of="{word} {reason}"/>
  <cause of="{name}, line {n}: {cause}"/>
  <cause of="line {n}: {cause}"/>
  <cause of="{cause} (and {count} more)"/>
  <cause of="and {count} more"/>
  <cause of="{word} is missing"/>
  <cause of="{word} is empty"/>
  <term of="Administrator"/>
  <term of="UserAdmin">User administrator</term>
  <term of="Reviewer"/>
  <term of="Editor"/>
  <term of="RegisteredUser">Registered user</term>
  <term of="Guest"/>
  <term of="west"/>
  <term of="south"/>
  <term of="east"/>
  <term of="north"/>
</phrases>
