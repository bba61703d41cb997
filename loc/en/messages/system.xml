<?xml version="1.0" encoding="UTF-8"?>
<!-- Faults of the database, the disk and the connection, with the words of the operating system and of OpenSSL. -->
<phrases>
  <cause of="The catalogue is unavailable; try again shortly"/>
  <cause of="The catalogue is busy with a long write; try again shortly"/>
  <cause of="The database is not answering; try again shortly"/>
  <cause of="The disk is full; nothing was changed"/>
  <cause of="The disk is full or failing; nothing was changed"/>
  <cause of="The database's disk is full; nothing was changed"/>
  <cause of="The database file cannot be written"/>
  <cause of="The database file cannot be opened"/>
  <cause of="The database file is damaged; restore it from a backup, with --replace"/>
  <cause of="The home cannot be written: {cause}">the site's folder cannot be written: {cause}</cause>
  <cause of="a stored password was encrypted with another key; put back the site's {word} or JEEVES_SECRET_KEY, or enter the password again"/>
  <cause of="[Errno {n}] {cause}">{cause}</cause>
  <cause of="No such file or directory"/>
  <cause of="Permission denied"/>
  <cause of="File exists"/>
  <cause of="Not a directory"/>
  <cause of="Is a directory"/>
  <cause of="Read-only file system"/>
  <cause of="No space left on device"/>
  <cause of="Input/output error"/>
  <cause of="Too many levels of symbolic links"/>
  <cause of="Connection refused"/>
  <cause of="Connection reset by peer"/>
  <cause of="Connection timed out"/>
  <cause of="timed out"/>
  <cause of="Broken pipe">the connection was broken</cause>
  <cause of="No route to host"/>
  <cause of="Network is unreachable"/>
  <cause of="Name or service not known">the host name was not found</cause>
  <cause of="Temporary failure in name resolution">the host name cannot be looked up now</cause>
  <cause of="Remote end closed connection without response">the server closed the connection without an answer</cause>
  <cause of="self-signed certificate">it is signed by itself</cause>
  <cause of="self-signed certificate in certificate chain">its issuer is not known</cause>
  <cause of="unable to get local issuer certificate">its issuer is not known</cause>
  <cause of="certificate has expired">it has expired</cause>
  <cause of="Hostname mismatch, certificate is not valid for '{word}'.">it is not made out to {word}</cause>
  <cause of="IP address mismatch, certificate is not valid for '{word}'.">it is not made out to {word}</cause>
  <cause of="File is not a zip file">this is not a ZIP archive</cause>
  <cause of="Bad CRC-32 for file {name}">the checksum of {name} is wrong</cause>
</phrases>
