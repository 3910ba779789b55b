#pragma once

#include "commission/searchplan.h"
#include "ui/commission/toolport.h"
#include "ui/commission/toolrun.h"

#include <set>

/// Works through a SearchPlan at one place. It only reads, and it can let go of the port at any
/// moment and go on later, which is how a find is added while the search goes on.
class ControllerSearch : public QObject
{
    Q_OBJECT

public:
    /// The link may be in the site or not.
    ControllerSearch(Desk &desk, const LinkSettings &link, QObject *parent);

    /// For a gateway, with the protocol in which a controller has answered.
    const LinkSettings &link() const { return m_link; }
    const QList<ProfileFilePtr> &models() const { return m_models; }
    const SearchPlan &plan() const { return m_plan; }
    bool isRunning() const { return m_run->isRunning() || m_pause.isActive(); }
    /// Why the link cannot be used, which ends the search.
    const QString &problem() const { return m_problem; }
    /// The lowest one at which there were bytes but no reply.
    std::optional<int> unclearAddress() const;

    /// From the beginning, but for the link's gensets. No `addresses` means all.
    void start(const QList<int> &addresses = {});
    /// Returns once the site can have the port.
    void suspend();
    void resume();
    /// Calls back with why the find is not that model, or with nothing.
    void checkModel(const Found &found, const ProfilePtr &profile,
                    const std::function<void(const QString &)> &report);

signals:
    void found(const Found &found);
    void changed();

private:
    std::shared_ptr<ProbePort> openAs(LinkType type);
    void note(const SearchStep &step, const Heard &heard);
    void onLegFinished(const QString &problem);

    Desk &m_desk;
    LinkSettings m_link;
    QList<ProfileFilePtr> m_models;
    SearchPlan m_plan;
    ToolPort m_port;
    ToolRun *m_run;
    QTimer m_pause;
    QString m_problem;
    bool m_hasJustFailed = false;
    std::set<int> m_unclear;
};
