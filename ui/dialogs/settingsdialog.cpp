#include "settingsdialog.h"

#include "linecheck.h"
#include "sitefile.h"

#include <QDialogButtonBox>
#include <QPushButton>

SettingsDialog::SettingsDialog(SiteDocument &document, const QString &title, QWidget *parent)
    : FormDialog(title, Tr::tr("Save"), parent)
    , m_document(document)
    , m_run(new ToolRun(this))
{
    QPushButton *testButton =
        m_buttons->addButton(Tr::tr("Test connection"), QDialogButtonBox::ActionRole);
    testButton->setObjectName("test");
    connect(testButton, &QPushButton::clicked, this, [this] {
        m_run->cancel();
        m_feed.reset();
        if (const QString problem = problemOf([this] { test(); }); !m_feed)
            setMessage(problem);
    });
    connect(m_run, &ToolRun::progressed, this,
            [this](double, const QString &doing) { setMessage(doing + "…"); });
    connect(m_run, &ToolRun::finished, this, [this](const QString &problem) {
        m_borrower.reset();
        if (!problem.isEmpty())
            setMessage(problem);
    });
    apply = [this] {
        m_run->cancel();
        m_document.editor().change(edited());
    };
}

// A port has one owner, so a link that is running at that place carries the test between its polls.
std::shared_ptr<ProbePort> SettingsDialog::portFor(const LinkSettings &link)
{
    for (const LinkSettings &other : m_document.settings().links) {
        const LinkRunner *running = m_document.station().link(other.id);
        if (running && running->settings().type == link.type
            && running->settings().place() == link.place())
            return running->probePort();
    }
    m_borrower = std::make_unique<Station>(SiteSettings{.links = {link}},
                                           StationOptions{Polling::OnDemand, true});
    return m_borrower->linkForTools(link.id).probePort();
}

void SettingsDialog::test()
{
    throwIfAny(m_document.editor().objection());
    const SiteSettings whole = edited();
    SiteFile::validate(whole);
    const SiteSettings site = toTest(whole);
    const LinkSettings &link = site.links.first();
    if (link.type == LinkType::Mqtt) {
        listenTo(link);
        return;
    }
    const ProfilePtr likely = link.type == LinkType::Can ? Catalogue::profile("sg81") : nullptr;
    m_run->start(portFor(link),
                 [this, link, folder = site.folder, address = site.gensets.value(0).address,
                  profile = site.gensets.isEmpty() ? likely : site.gensets.first().profile()](
                     Prober &prober, const ToolRun::Post &post) {
                     prober.format = SerialFormat::of(link);
                     QStringList texts;
                     for (const Finding &finding :
                          checkLine(prober, address, profile, Catalogue::files(folder)))
                         texts << finding.text;
                     post([this, texts] { setMessage(texts.join(' ')); });
                 });
}

void SettingsDialog::listenTo(const LinkSettings &link)
{
    m_feed = std::make_unique<Feed>(link, Clock::system());
    setMessage(Tr::tr("Connecting…"));
    connect(m_feed.get(), &Feed::stateChanged, this, [this] {
        setMessage(
            m_feed->isUp()
                ? Tr::tr("The station is online. Gensets: %1").arg(m_feed->described().size())
                : m_feed->problem());
    });
}
