#include "ui/dialogs/samemachine.h"

#include "history/roster.h"
#include "ui/dialogs/prompts.h"

#include <QPushButton>

#include <algorithm>

namespace {

bool mayBeAnotherMachine(SiteDocument &document, const GensetSettings &edited)
{
    const GensetSettings *before = document.settings().genset(edited.id);
    if (!before
        || std::tie(before->model, before->link, before->address)
               == std::tie(edited.model, edited.link, edited.address))
        return false;
    // The first readings may not have reached the file yet.
    const Genset *live = document.desk().genset(edited.id);
    return (live && live->lastContact()) || hasReadingsOf(edited.id, document.historyPath());
}

} // namespace

void saveAskingIfSameMachine(FormDialog &form, SiteDocument &document, const SiteSettings &edited)
{
    const auto save = [&form, &document](const SiteSettings &site) {
        form.finish(problemOf([&] { document.desk().edit(site); }));
    };
    const auto moved = std::ranges::find_if(edited.gensets, [&](const GensetSettings &genset) {
        return mayBeAnotherMachine(document, genset);
    });
    if (moved == edited.gensets.cend()) {
        save(edited);
        return;
    }

    QMessageBox *box = createMessageBox(
        &form, QMessageBox::NoIcon,
        Tr::tr("The model, link or address of %1 has changed. Is it still the same machine?")
                .arg(document.settings().nameOf(moved->id))
            + "\n\n"
            + Tr::tr("The same machine keeps its runs, events and trends. A different machine "
                     "begins a record of its own under a new id, and the old record stays with "
                     "the old machine."),
        QMessageBox::Cancel);
    QPushButton *same = box->addButton(Tr::tr("Same machine"), QMessageBox::AcceptRole);
    QPushButton *different = box->addButton(Tr::tr("Different machine"), QMessageBox::AcceptRole);
    same->setObjectName("sameMachine");
    different->setObjectName("differentMachine");
    box->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(box, &QDialog::finished, &form,
                     [box, same, different, save, edited, &form, &document,
                      index = moved - edited.gensets.cbegin()] {
                         SiteSettings site = edited;
                         if (box->clickedButton() == different)
                             site.gensets[index].id = unusedGensetId(site, document.historyPath());
                         if (box->clickedButton() == same || box->clickedButton() == different)
                             save(site);
                         else
                             form.finish(Tr::tr("Nothing was saved."));
                     });
    box->open();
}
