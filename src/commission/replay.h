#pragma once

#include "commission/capture.h"
#include "commission/trafficdecoder.h"
#include "genset/genset.h"
#include "site/stationoptions.h"

/// Plays a capture into a station that has no link, and so can send nothing. It is that station's
/// clock, so ages, delays and times are those of the capture.
class Replay : public QObject, public Clock
{
    Q_OBJECT

public:
    explicit Replay(const Capture &capture);

    const SiteSettings &site() const { return m_site; }
    StationOptions stationOptions() const { return {Polling::Replay, true, this}; }
    /// They are those of a station that was made from `site` and `stationOptions`.
    void start(const QList<Genset *> &gensets);

    /// 0 pauses.
    void setSpeed(double speed);
    double speed() const { return m_speed; }
    Millis position() const { return now() - origin; }
    Millis length() const { return m_steps.last().at; }

    Millis now() const override;
    Utc utc() const override { return m_began + position().count(); }

signals:
    /// The clock runs on, so that the last values turn stale.
    void finished();

private:
    struct Step
    {
        Millis at{};
        TrafficRow row;
    };

    /// As far from zero as a real monotonic clock.
    static constexpr Millis origin = 24h;

    void play();
    void apply(const Step &step);

    SiteSettings m_site;
    Utc m_began;
    QList<Step> m_steps;
    /// How long a reading is live, by genset, area and start: as on a link, over two of its
    /// periods.
    std::map<std::tuple<int, Area, int>, Millis> m_lifetimes;

    QList<Genset *> m_gensets;
    qsizetype m_next = 0;
    QHash<int, int> m_silences;
    double m_speed = 0;
    Millis m_positionThen{};
    Millis m_realTimeThen{};
    QTimer m_timer;
};
