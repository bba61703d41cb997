"""Builds the jeeves-catalog distribution."""

import re
from pathlib import Path

from setuptools import find_packages, setup

HERE = Path(__file__).parent
VERSION = re.findall(r'__version__ = "(.+)"', (HERE / "jeeves/__init__.py").read_text("utf-8"))[0]

# Folders without code, by the package name they take in the wheel.
DATA = {
    "jeeves.config": "config",
    "jeeves.xsl": "xsl",
    "jeeves.loc": "loc",
    "jeeves.static": "jeeves/static",
    "jeeves.samples": "jeeves/samples",
}
CODE = find_packages(include=["jeeves*", "services*", "harvesters*"])

setup(
    name="jeeves-catalog",
    version=VERSION,
    description="A geospatial metadata catalogue and harvester that speaks GeoNetwork 2.6 and CSW",
    long_description=(HERE / "README.md").read_text("utf-8"),
    long_description_content_type="text/markdown",
    license="MIT",
    python_requires=">=3.11",
    packages=[*CODE, *DATA],
    package_dir=DATA,
    package_data={"": ["py.typed", "*.xsd", "*.wsdl"], **{name: ["**/*"] for name in DATA}},
    install_requires=[
        "argon2-cffi>=23.1",
        "babel>=2.14",
        "certifi",
        "click>=8.2",
        "cryptography>=42",
        "dataone.scimeta==3.5.2",
        'emlvp>=1.3; python_version<"3.14"',
        "geopip>=2.0",
        'gunicorn>=23; sys_platform!="win32"',
        "idna>=3.7",
        "lxml>=6.0",
        "numpy>=1.24",
        "peewee>=4.0,<5",
        "pillow>=10.3",
        "pymarc>=5.2",
        "requests>=2.32",
        "rich>=13.7",
        "schedule>=1.2",
        "shapely>=2.0",
        'waitress>=3.0; sys_platform=="win32"',
        "urllib3>=2.6",
        "werkzeug>=3.1",
        "whoosh-reloaded>=2.7.5",
        "XStatic-Leaflet>=1.9",
        "zeep>=4.3",
        "zstandard>=0.22",
    ],
    extras_require={
        "postgres": ["psycopg[binary]>=3.2"],
        "ldap": ["ldap3>=2.9"],
        "test": [
            "aiosmtpd",
            "axe-playwright-python",
            "build",
            "cheroot",
            "hypothesis",
            "OWSLib",
            "playwright",
            "pytest",
            "pytest-timeout",
            "pytest-xdist",
            "setuptools>=70.1",
            "Sickle",
            "wsgidav",
        ],
        "lint": ["import-linter", "mypy", "ruff", "types-requests"],
    },
    entry_points={
        "console_scripts": ["jeeves = jeeves.cli:main"],
        "jeeves.plugins": [
            "harvesters = harvesters",
            "logins = jeeves.accounts.logins",
            "schemas = jeeves.schemas.standards",
            "services = services",
        ],
    },
)
