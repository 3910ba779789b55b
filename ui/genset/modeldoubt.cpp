#include "ui/genset/modeldoubt.h"

#include "commission/family.h"

const ModelDoubt &ModelDoubt::of(const Station &station, Genset &genset)
{
    const auto *doubt = genset.findChild<ModelDoubt *>();
    return doubt ? *doubt : *new ModelDoubt(station, genset);
}

ModelDoubt::ModelDoubt(const Station &station, Genset &genset)
    : QObject(&genset)
    , m_station(station)
    , m_genset(genset)
    , m_run(this)
{
    connect(&genset, &Genset::pointsRead, this, &ModelDoubt::askIfDue);
    connect(&m_run, &ToolRun::finished, this,
            [this](const QString &problem) { m_hasAsked = problem.isEmpty(); });
}

void ModelDoubt::askIfDue()
{
    const GensetSettings &settings = m_genset.settings();
    if (m_hasAsked || !m_genset.areAlarmsVerified() || m_genset.state() == EngineState::Unknown
        || !m_genset.profile().modbus.coils)
        return;
    const LinkRunner *link = m_station.link(settings.link);
    if (!link || !link->probePort())
        return;
    m_hasAsked = true;
    m_run.start(link->probePort(), [this, profile = settings.profile(), address = settings.address,
                                    models = Catalogue::files(m_station.settings().folder)](
                                       Prober &prober, const ToolRun::Post &post) {
        const QString family = identifyFamily(prober, address, models);
        if (!family.isEmpty())
            post([this, text = questionAboutModel(*profile, family, prober, address, models)] {
                m_text = text;
            });
    });
}
