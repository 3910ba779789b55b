#pragma once

#include "genset/genset.h"
#include "history/batch.h"

/// Turns one genset's live values into changes and gaps. It does no I/O.
class Sampler
{
public:
    /// `epoch` is the wall time at which the monotonic clock read zero. It never changes, so that a
    /// step of the wall clock needs a new sampler and cannot fold a stretch back on itself.
    Sampler(const Genset &genset, Utc epoch);

    /// Call it when the genset changes, and every few seconds.
    void scan();
    /// What has not been handed over yet. Nothing may follow the last call.
    QList<StretchPart> take(bool isLast = false);

private:
    struct Track
    {
        int point = 0;
        double scale = 1;
        /// The latest sample.
        Sample last;
    };

    void begin(Utc start);
    void add(Track &track, Utc time, std::optional<qint64> raw);

    const Genset &m_genset;
    Utc m_epoch;
    QList<Track> m_tracks;
    QList<StretchPart> m_finished;
    /// Its range ends at the last scan.
    StretchPart m_part;
    bool m_hasData = false;
};
