#include "ui/genset/modeldoubt.h"

#include "commission/family.h"

const ModelDoubt &ModelDoubt::of(Desk &desk, const Genset &genset)
{
    for (const ModelDoubt *doubt : desk.findChildren<ModelDoubt *>(Qt::FindDirectChildrenOnly)) {
        if (&doubt->m_genset == &genset)
            return *doubt;
    }
    return *new ModelDoubt(desk, genset);
}

ModelDoubt::ModelDoubt(Desk &desk, const Genset &genset)
    : QObject(&desk)
    , m_desk(desk)
    , m_genset(genset)
    , m_run(this)
{
    connect(&genset, &QObject::destroyed, this, [this] { delete this; });
    connect(&genset, &Genset::pointsRead, this, &ModelDoubt::askIfDue);
    connect(&m_run, &ToolRun::finished, this,
            [this](const QString &problem) { m_hasAsked = problem.isEmpty(); });
}

void ModelDoubt::askIfDue()
{
    const GensetSettings &settings = m_genset.settings();
    if (m_hasAsked || !m_genset.areAlarmsVerified() || m_genset.state() == EngineState::Unknown
        || !m_genset.profile().isRecognisable())
        return;
    const OpenLink *link = m_desk.link(settings.link);
    if (!link || m_desk.login().mayOnlyWatch)
        return;
    m_hasAsked = true;
    m_run.start(link->probePort(), [this, profile = settings.profile(), address = settings.address,
                                    models = Catalogue::files(m_desk.settings().folder)](
                                       Prober &prober, const ToolRun::Post &post) {
        const QString family = identifyFamily(prober, address, models);
        if (!family.isEmpty())
            post([this, text = questionAboutModel(*profile, family, prober, address, models)] {
                m_text = text;
            });
    });
}
