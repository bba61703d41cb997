<?xml version="1.0" encoding="UTF-8"?>
<phrases>
  <cause of="{name}: {cause}">{name}: {cause}</cause>
  <cause of="{cause}: {value}">{cause}: {value}</cause>
  <cause of="{cause}; {cause2}">{cause}; {cause2}</cause>
  <cause of='{word} "{value}" {reason}'>{word}: el valor «{value}» {reason}</cause>
  <cause of="{word} {reason}">{word}: el valor {reason}</cause>
  <cause of="{name}, line {n}: {cause}">{name}, línea {n}: {cause}</cause>
  <cause of="line {n}: {cause}">línea {n}: {cause}</cause>
  <cause of="{cause} (and {count} more)">{cause} (y {count} más)</cause>
  <cause of="and {count} more">y {count} más</cause>
  <cause of="{word} is missing">falta {word}</cause>
  <cause of="{word} is empty">{word} está vacío</cause>
  <term of="Administrator">Administrador</term>
  <term of="UserAdmin">Administrador de usuarios</term>
  <term of="Reviewer">Revisor</term>
  <term of="Editor">Editor</term>
  <term of="RegisteredUser">Usuario registrado</term>
  <term of="Guest">Invitado</term>
  <term of="west">oeste</term>
  <term of="south">sur</term>
  <term of="east">este</term>
  <term of="north">norte</term>
</phrases>
