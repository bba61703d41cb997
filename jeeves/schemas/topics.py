"""The topic categories of ISO 19115."""

# In the order of their numbers, from 001.
TOPICS = (
    "farming",
    "biota",
    "boundaries",
    "climatologyMeteorologyAtmosphere",
    "economy",
    "elevation",
    "environment",
    "geoscientificInformation",
    "health",
    "imageryBaseMapsEarthCover",
    "intelligenceMilitary",
    "inlandWaters",
    "location",
    "oceans",
    "planningCadastre",
    "society",
    "structure",
    "transportation",
    "utilitiesCommunication",
)
_SPELLINGS = {key: topic for number, topic in enumerate(TOPICS, 1) for key in (topic.lower(), f"{number:03}")}


def topic_code(written: str) -> str:
    """The category that `Inland Waters` or `012` stands for; empty if there is none."""
    return _SPELLINGS.get("".join(filter(str.isalnum, written.lower())), "")
