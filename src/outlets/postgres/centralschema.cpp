#include "outlets/postgres/centralschema.h"

const QList<QStringList> &centralSchemaSteps()
{
    static const QList<QStringList> steps{{
        "CREATE TABLE version (version integer NOT NULL)",
        "INSERT INTO version VALUES (0)",
        // One station's history file, and how far its events have come.
        R"(CREATE TABLE source (
               id serial PRIMARY KEY, file uuid NOT NULL UNIQUE, station text NOT NULL,
               last_event bigint NOT NULL DEFAULT 0, last_event_time timestamptz))",
        R"(CREATE TABLE genset (
               id serial PRIMARY KEY, source integer NOT NULL REFERENCES source, genset text NOT NULL,
               name text NOT NULL, model text NOT NULL, recorded_until timestamptz,
               UNIQUE (source, genset)))",
        R"(CREATE TABLE series (
               id serial PRIMARY KEY, genset integer NOT NULL REFERENCES genset, point text NOT NULL,
               unit text NOT NULL, label text NOT NULL, UNIQUE (genset, point, unit)))",
        R"(CREATE TABLE sample (
               time timestamptz NOT NULL, value double precision, series integer NOT NULL,
               PRIMARY KEY (series, time)))",
        R"(CREATE TABLE hour (
               time timestamptz NOT NULL, low double precision NOT NULL,
               mean double precision NOT NULL, high double precision NOT NULL,
               seconds real NOT NULL, series integer NOT NULL, PRIMARY KEY (series, time)))",
        // The time is in the key because a file restored from a backup uses its ids again.
        R"(CREATE TABLE event (
               id bigserial PRIMARY KEY, source integer NOT NULL REFERENCES source,
               local_id bigint NOT NULL, time timestamptz NOT NULL, genset text NOT NULL,
               kind text NOT NULL, subject text NOT NULL, class text, text text NOT NULL,
               user_name text NOT NULL, note text NOT NULL, UNIQUE (source, local_id, time)))",
        "CREATE INDEX event_by_time ON event (time, id)",
        "CREATE INDEX event_by_genset ON event (source, genset, time)",
        R"(CREATE TABLE run (
               source integer NOT NULL REFERENCES source, local_id bigint NOT NULL,
               genset text NOT NULL, kind text NOT NULL, start_time timestamptz NOT NULL,
               end_time timestamptz NOT NULL, seconds double precision NOT NULL,
               is_open boolean NOT NULL, has_gaps boolean NOT NULL, energy_kwh double precision,
               peak_kw double precision, fuel_litres double precision,
               transfer_seconds double precision, PRIMARY KEY (source, local_id)))",

        R"(CREATE VIEW points AS
               SELECT series.id AS series, station, genset.genset, name, model, point, unit, label,
                   recorded_until
               FROM series JOIN genset ON genset.id = series.genset JOIN source ON source.id = source)",
        R"(CREATE VIEW samples AS
               SELECT station, genset, name, point, unit, time, value
               FROM sample JOIN points USING (series))",
        R"(CREATE VIEW hours AS
               SELECT station, genset, name, point, unit, time, low, mean, high, seconds
               FROM hour JOIN points USING (series))",
        R"(CREATE VIEW events AS
               SELECT event.id, station, genset, time, kind, subject, class, text, user_name, note
               FROM event JOIN source ON source.id = source)",
        R"(CREATE VIEW runs AS
               SELECT station, genset, kind, start_time, end_time, seconds, is_open, has_gaps,
                   energy_kwh, peak_kw, fuel_litres, transfer_seconds
               FROM run JOIN source ON source.id = source)",
    }};
    return steps;
}
