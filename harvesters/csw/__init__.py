"""The `csw` type: a catalogue that speaks OGC's CSW 2.0."""
