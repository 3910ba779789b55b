#pragma once

#include "desk/desk.h"

/// Ticks off each input, output and breaker of a station when it is seen to change, which proves
/// its wiring from end to end.
class IoChecklist : public QObject
{
    Q_OBJECT

public:
    explicit IoChecklist(Desk &desk);

    /// Name, source, present value, and when it was first seen to change.
    static QStringList headings();
    QList<QStringList> rowsOf(const Genset &genset) const;
    void restart(const Genset &genset);

signals:
    void ticked(const Genset &genset, int point);

private:
    struct Entry
    {
        std::optional<bool> isOn;
        std::optional<Utc> tick;
    };

    /// Of which controller, so that ticks do not pass to another that takes over the id.
    static QString keyOf(const Genset &genset);
    static QList<int> pointsOf(const Profile &profile);
    void follow();
    void observe(const Genset &genset, const QList<int> &points);

    Desk &m_desk;
    QHash<QString, QHash<QString, Entry>> m_entries;
    std::unique_ptr<QObject> m_connections;
};
