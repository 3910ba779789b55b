#pragma once

#include "ui/commission/toolrun.h"

#include <QPointer>

class ToolTab;

/// A tool's run and what it has found. It outlives the tab, which is built anew with the window's
/// contents and is then shown everything again.
class ToolSession : public QObject
{
    Q_OBJECT

public:
    using Step = std::function<void(ToolTab &)>;
    using Work = std::function<void(Prober &, const std::function<void(const Step &)> &show)>;

    enum class Kind {
        Finite,    ///< Its steps add up, and it goes on while another page is open
        Repeating, ///< Each step replaces the last, and it stops once nobody is looking
    };

    ToolSession();

    ToolRun &run() { return *m_run; }
    bool isRunning() const { return m_run->isRunning(); }
    void start(const std::shared_ptr<ProbePort> &port, const Work &work, Kind kind);
    /// `port` is that of the link as it is now. What was found through another is out of date.
    void attach(ToolTab &tab, const std::shared_ptr<ProbePort> &port);

private:
    void take(const Step &step);

    ToolRun *m_run;
    QPointer<QObject> m_tab;
    std::weak_ptr<ProbePort> m_port;
    Kind m_kind = Kind::Finite;
    QList<Step> m_steps;
    std::optional<QString> m_outcome;
};
