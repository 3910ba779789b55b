#pragma once

#include <QObject>

struct SiteSettings;

/// One way in which a station tells the world what it sees. `Outlets` has the list of them. Each
/// lasts as long as the station, and is idle while the site does not ask for it.
class Outlet : public QObject
{
    Q_OBJECT

public:
    /// The alarm to raise when it keeps failing.
    virtual QString alarmId() const = 0;
    /// Starts, changes or stops, as the station's settings now say.
    virtual void configure() = 0;
    /// Empty while it works or is idle. It is asked twice a second, and must not wait.
    virtual QString problem() const = 0;

signals:
    /// Of something that does not stop it.
    void warned(const QString &problem);

protected:
    /// What a station only follows is for its owner to pass on.
    static bool hasOwnGensets(const SiteSettings &site);
};
