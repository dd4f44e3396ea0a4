"""Registers names in SQLite, so that no two collide however many processes apply at once.

python examples/sqlite_registry.py names.db examples/german.lgrs straße strasse
"""

import sqlite3
import sys
from pathlib import Path

import lgrc

SCHEMA = """
CREATE TABLE IF NOT EXISTS names (name TEXT PRIMARY KEY);
-- Not unique: names that share a key need not collide.
CREATE TABLE IF NOT EXISTS keys (key TEXT, name TEXT REFERENCES names, PRIMARY KEY (key, name));
-- One row, for the mappings that the keys were worked out from.
CREATE TABLE IF NOT EXISTS keyed_by (fingerprint TEXT NOT NULL);
"""


class Registry:
    """The names of one zone."""

    def __init__(self, path: Path, zone: lgrc.Zone) -> None:
        self.zone = zone
        self.database = sqlite3.connect(path, timeout=60, isolation_level=None)
        self.database.executescript(SCHEMA)

    def register(self, request: str) -> lgrc.Decision:
        """Store the label if it is valid and free."""
        label = lgrc.u_label(request, normalize=True)
        with self.database:
            # Takes the lock before looking. Otherwise two variants could both be found free.
            self.database.execute("BEGIN IMMEDIATE")
            self._refresh_keys()
            query = "SELECT name FROM keys WHERE key = ?"
            rows = self.database.execute(query, [self.zone.key(label)])
            decision = self.zone.apply(label, [name for (name,) in rows])
            for name in decision.granted:
                self.database.execute("INSERT INTO names VALUES (?)", [name])
                self._store_keys(name)
        return decision

    def _store_keys(self, name: str) -> None:
        rows = [(key, name) for key in self.zone.keys_of_existing(name)]
        self.database.executemany("INSERT INTO keys VALUES (?, ?)", rows)

    def _refresh_keys(self) -> None:
        """Keys from other mappings would let a taken name pass for free."""
        fingerprint = self.zone.key_fingerprint
        if self.database.execute("SELECT * FROM keyed_by").fetchone() == (fingerprint,):
            return
        self.database.execute("DELETE FROM keys")
        for (name,) in self.database.execute("SELECT name FROM names").fetchall():
            self._store_keys(name)
        self.database.execute("DELETE FROM keyed_by")
        self.database.execute("INSERT INTO keyed_by VALUES (?)", [fingerprint])


def main(database: str, ruleset: str, *requests: str) -> None:
    """Apply for each label in turn."""
    zone = lgrc.Zone({Path(ruleset).stem: lgrc.Ruleset.from_path(ruleset).engine()})
    registry = Registry(Path(database), zone)
    for request in requests:
        try:
            decision = registry.register(request)
            answer = "registered" if decision.granted else f"refused: {decision.steps[-1].reason}"
        except (lgrc.LabelError, lgrc.LimitError) as error:
            answer = f"refused: {error}"
        print(f"{request}: {answer}")


if __name__ == "__main__":
    if len(sys.argv) < 4:
        sys.exit(f"usage: {sys.argv[0]} DATABASE LGR LABEL...")
    try:
        main(*sys.argv[1:])
    except (lgrc.Error, sqlite3.Error) as error:
        sys.exit(f"error: {error}")
