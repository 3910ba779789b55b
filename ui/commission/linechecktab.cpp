#include "ui/commission/linechecktab.h"

#include "commission/linecheck.h"
#include "commission/settingscheck.h"
#include "ui/dialogs/prompts.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table.h"

#include <QSpinBox>

LineCheckTab::LineCheckTab(const ToolTarget &target)
    : ToolTab(target, "lineCheck", Tr::tr("Check the line"),
              Tr::tr("It listens for two seconds and then reads a few times. It never writes."))
    , m_address(new QSpinBox)
    , m_table(new ItemTable(Tr::tr("Line check"), {Tr::tr("Finding"), Tr::tr("What to do")}, {200}))
    , m_fixButton(createButton("fix", {}))
{
    m_address->setRange(1, 255);
    m_address->setValue(target.genset ? target.genset->settings().address : 1);
    addControl("address", Tr::tr("Address"), m_address);
    if (target.document.settings().link(target.linkId)->type == LinkType::Can)
        setObjection(m_address, Tr::tr("There are no addresses on CAN."));
    m_table->setWordWrap(true);
    m_table->setEmptyText(Tr::tr("Findings and advice appear here"));
    setBody(m_table);
    addFooterButton(m_fixButton);
    m_fixButton->hide();
    connect(m_fixButton, &QPushButton::clicked, this, &LineCheckTab::applyFix);
}

void LineCheckTab::begin()
{
    const int address = m_address->value();
    const SiteSettings &site = m_target.document.settings();
    ProfilePtr profile =
        site.link(m_target.linkId)->type == LinkType::Can ? Catalogue::profile("sg81") : nullptr;
    for (const GensetSettings &genset : site.gensetsOn(m_target.linkId))
        profile = genset.address == address ? genset.profile() : profile;
    const QStringList warnings =
        profile ? settingsWarnings(site.effective(*site.link(m_target.linkId)), *profile,
                                   int(site.gensetsOn(m_target.linkId).size()))
                : QStringList();
    showFindings({}, {});
    run<LineCheckTab>([address, profile, warnings,
                       folder = site.folder](Prober &prober, const Show<LineCheckTab> &show) {
        const auto findings = checkLine(prober, address, profile, Catalogue::files(folder));
        show([findings, warnings](LineCheckTab &tab) { tab.showFindings(findings, warnings); });
    });
}

void LineCheckTab::showFindings(const QList<Finding> &findings, const QStringList &warnings)
{
    QList<QStringList> rows;
    m_fix = {};
    for (const Finding &finding : findings) {
        rows << QStringList{textOf(finding.id), finding.text};
        if (m_fix.label().isEmpty())
            m_fix = finding.fix;
    }
    for (const QString &warning : warnings)
        rows << QStringList{Tr::tr("Outside the documents"), warning};
    m_table->setRows(rows);
    m_fixButton->setText(m_fix.label());
    m_fixButton->setVisible(!m_fix.label().isEmpty());
    setStatus({});
}

// The change restarts the link, and has this tab built anew.
void LineCheckTab::applyFix()
{
    SiteDocument &document = m_target.document;
    const auto apply = [&document, id = m_target.linkId, fix = m_fix] {
        SiteSettings site = document.settings();
        for (LinkSettings &link : site.links)
            link = link.id == id ? fix.appliedTo(link) : link;
        document.desk().edit(site);
    };
    const auto isOnlineHere = [this](const Genset *genset) {
        return genset->settings().link == m_target.linkId && genset->isOnline();
    };
    QWidget *parent = window();
    if ((m_fix.format || m_fix.type)
        && std::ranges::any_of(document.desk().gensets(), isOnlineHere)) {
        confirm(parent,
                Tr::tr("Other gensets answer on this link as it is, and would be lost. It is "
                       "better to change this controller's settings."),
                m_fix.label(), [parent, apply] { attempt(parent, apply); });
    } else {
        attempt(parent, apply);
    }
}
