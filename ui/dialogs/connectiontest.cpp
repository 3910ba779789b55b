#include "connectiontest.h"

#include "inputerror.h"
#include "snapshot.h"
#include "tr.h"

ConnectionTest::ConnectionTest(SiteDocument &document, const SiteSettings &site)
    : m_document(document)
{
    const LinkSettings &link = site.links.first();
    SiteSettings others = document.settings();
    m_hasPaused = others.gensets.removeIf([&](const GensetSettings &genset) {
        return document.settings().effective(*document.settings().link(genset.link)).place()
               == link.place();
    }) > 0;
    if (m_hasPaused && document.station().hasCommandInProgress())
        throw InputError(Tr::tr("Another command is still in progress."));
    if (m_hasPaused)
        document.station().reconfigure(others);

    m_station = std::make_unique<Station>(site, StationOptions{Polling::OnDemand, true});
    const Genset *genset = m_station->gensets().first();
    Commander &commander = m_station->commander(*genset);
    connect(
        &commander, &Commander::readFinished, this,
        [this, genset](quint64, bool isComplete) {
            QString verdict = genset->contactProblem();
            if (genset->isOnline() && isComplete && genset->lastContact())
                verdict = Tr::tr("The controller answers. State: %1.").arg(stateText(*genset));
            else if (genset->isOnline())
                verdict = Tr::tr("Some requests failed, so some values are missing. Check the line "
                                 "and the model.");
            else if (genset->isLinkUp())
                verdict = Tr::tr("The link opens. %1").arg(verdict);
            release();
            emit finished(verdict);
        },
        Qt::QueuedConnection);
    commander.orderRead(genset->profile().pointIndex.values());
}

ConnectionTest::~ConnectionTest()
{
    release();
}

void ConnectionTest::release()
{
    m_station.reset();
    if (std::exchange(m_hasPaused, false))
        m_document.station().reconfigure(m_document.settings());
}
