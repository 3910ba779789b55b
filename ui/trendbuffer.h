#pragma once

#include "station.h"

#include <QPointF>

#include <deque>

/// The last 15 minutes of each genset's main values, sampled once a second.
class TrendBuffer : public QObject
{
    Q_OBJECT

public:
    static constexpr Millis span = 15min;

    explicit TrendBuffer(const Station &station);

    static QStringList pointIds(const Profile &profile);
    /// Unbroken runs of live values, as (minutes before now, value). A gap is never bridged.
    QList<QList<QPointF>> runs(const Genset &genset, const QString &pointId) const;

private:
    struct Sample
    {
        Millis time{};
        std::optional<float> value;
    };

    void sample();

    const Station &m_station;
    QHash<std::pair<QString, QString>, std::deque<Sample>> m_samples;
    QTimer m_timer;
};
