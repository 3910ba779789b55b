#include "ui/dialogs/settingsdialog.h"

#include "commission/family.h"
#include "commission/linecheck.h"
#include "site/sitefile.h"
#include "ui/dialogs/prompts.h"
#include "ui/dialogs/samemachine.h"

#include <QDialogButtonBox>
#include <QPushButton>

SettingsDialog::SettingsDialog(SiteDocument &document, const QString &title, QWidget *parent)
    : FormDialog(title, Tr::tr("Save"), parent)
    , m_document(document)
    , m_revision(document.settings().revision)
    , m_run(new ToolRun(this))
    , m_port(document.desk())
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
        m_port.close();
        if (!problem.isEmpty())
            finish(problem);
    });
    connect(this, &QDialog::rejected, m_run, &ToolRun::cancel);
    apply = [this] {
        m_run->cancel();
        if (const SiteSettings site = editedSinceOpening(); isModelUntried(site))
            saveIfModelFits(site);
        else
            m_document.desk().edit(site);
    };
}

// The form was filled from the site as it was, and would undo what another desk has changed since.
SiteSettings SettingsDialog::editedSinceOpening() const
{
    if (m_document.settings().revision != m_revision)
        throw Refused({Refusal::Code::ChangedMeanwhile});
    return edited();
}

void SettingsDialog::saveIfModelFits(const SiteSettings &site)
{
    throwIfAny(m_document.desk().editObjection());
    SiteFile::validate(site);
    const SiteSettings one = toTest(site);
    const ProfilePtr profile = one.gensets.first().modelProfile();
    const auto save = [this, site] {
        m_port.close();
        saveAskingIfSameMachine(*this, m_document, site);
    };
    const auto decide = [this, profile, save](const QString &objection) {
        if (objection.isEmpty()) {
            save();
            return;
        }
        finish(objection);
        confirm(this, objection, Tr::tr("Save it as %1").arg(profile->name), save);
    };
    wait();
    m_run->start(m_port.open(one.links.first()), [one, profile, decide](Prober &prober,
                                                                        const ToolRun::Post &post) {
        QString objection;
        // A site may be set up before its cables are laid.
        problemOf([&] {
            objection = questionAboutModel(*profile, {}, prober, one.gensets.first().address,
                                           Catalogue::files(one.folder));
        });
        post([decide, objection] { decide(objection); });
    });
}

void SettingsDialog::test()
{
    throwIfAny(m_document.desk().editObjection());
    const SiteSettings whole = editedSinceOpening();
    SiteFile::validate(whole);
    const SiteSettings site = toTest(whole);
    const LinkSettings &link = site.links.first();
    if (link.type == LinkType::Mqtt) {
        listenTo(link);
        return;
    }
    const ProfilePtr likely = link.type == LinkType::Can ? Catalogue::profile("sg81") : nullptr;
    m_run->start(m_port.open(link),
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
