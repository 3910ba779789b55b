#include "history/schema.h"

const QList<QStringList> &schemaSteps()
{
    static const QList<QStringList> steps{{
        // A change of unit or scale begins a new series, so old values keep their meaning.
        R"(CREATE TABLE series (
               id INTEGER PRIMARY KEY, genset TEXT NOT NULL, point TEXT NOT NULL,
               unit TEXT NOT NULL, decimals INTEGER NOT NULL, label TEXT NOT NULL,
               UNIQUE (genset, point, unit, decimals)))",
        // The present hour, in the order of arrival. It has no index, so that a write is one page.
        R"(CREATE TABLE journal (
               id INTEGER PRIMARY KEY, genset TEXT NOT NULL, stretch INTEGER NOT NULL,
               start_ms INTEGER NOT NULL, end_ms INTEGER NOT NULL, data BLOB NOT NULL))",
        R"(CREATE TABLE segment (
               series INTEGER NOT NULL, start_ms INTEGER NOT NULL, end_ms INTEGER NOT NULL,
               last_raw INTEGER, data BLOB NOT NULL))",
        "CREATE INDEX segment_by_time ON segment (series, start_ms)",
        R"(CREATE TABLE rollup (
               series INTEGER NOT NULL, day_ms INTEGER NOT NULL, data BLOB NOT NULL))",
        "CREATE UNIQUE INDEX rollup_by_day ON rollup (series, day_ms)",
        // Samples in these ranges are kept as long as the events.
        R"(CREATE TABLE recording (
               genset TEXT NOT NULL, start_ms INTEGER NOT NULL, end_ms INTEGER NOT NULL,
               PRIMARY KEY (genset, start_ms)) WITHOUT ROWID)",
        R"(CREATE TABLE topic (
               id INTEGER PRIMARY KEY, genset TEXT NOT NULL, kind TEXT NOT NULL,
               subject TEXT NOT NULL, class TEXT NOT NULL, label TEXT NOT NULL,
               UNIQUE (genset, kind, subject)))",
        R"(CREATE TABLE event (
               id INTEGER PRIMARY KEY, time_ms INTEGER NOT NULL, topic INTEGER NOT NULL,
               user TEXT NOT NULL, note TEXT NOT NULL))",
        "CREATE INDEX event_by_time ON event (time_ms)",
        R"(CREATE VIEW event_log AS
               SELECT event.id, time_ms, genset, kind, subject, class, label, user, note
               FROM event JOIN topic ON topic.id = event.topic)",
        R"(CREATE TABLE episode (
               id INTEGER PRIMARY KEY, genset TEXT NOT NULL, kind TEXT NOT NULL,
               start_ms INTEGER NOT NULL, end_ms INTEGER NOT NULL, duration_ms INTEGER NOT NULL,
               is_open INTEGER NOT NULL, has_gaps INTEGER NOT NULL, energy_kwh REAL, peak_kw REAL,
               fuel_litres REAL, fuel_percent REAL, transfer_ms INTEGER, uncertainty_ms INTEGER,
               holds BLOB NOT NULL))",
        "CREATE INDEX episode_by_time ON episode (start_ms)",
        "CREATE TABLE recorded_day (day_ms INTEGER PRIMARY KEY)",
        "CREATE TABLE state (key TEXT PRIMARY KEY, value TEXT NOT NULL)",
    }};
    return steps;
}
