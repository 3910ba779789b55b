#pragma once

#include "outlets/outlet.h"
#include "station/station.h"

/// Runs every outlet as the site file says, and raises an alarm when one keeps failing. Make it
/// before the recorder, so that it outlives that and passes on the last events.
class Outlets : public QObject
{
    Q_OBJECT

public:
    using List = std::vector<std::unique_ptr<Outlet>>;

    /// With every kind that there is.
    explicit Outlets(Station &station);
    /// They start in this order, and end in the reverse.
    Outlets(Station &station, List outlets);
    ~Outlets() override;

    /// Null if there is none of that kind.
    template<typename Kind>
    Kind *find() const
    {
        for (const Entry &entry : m_entries) {
            if (auto *outlet = qobject_cast<Kind *>(entry.outlet.get()))
                return outlet;
        }
        return nullptr;
    }

signals:
    /// At once, and again whenever the reason changes.
    void failed(const QString &problem);

private:
    struct Entry
    {
        std::unique_ptr<Outlet> outlet;
        QString problem;
        Millis since{};
    };

    void watch(Entry &entry);
    void report(const QString &alarmId, const QString &problem);

    Station &m_station;
    std::vector<Entry> m_entries;
    QTimer m_timer;
};
